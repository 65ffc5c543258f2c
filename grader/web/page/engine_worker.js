// Keeps the WebAssembly engine in a worker, so that a slow answer never freezes the page.

export class EngineWorker {
  /** @param {Function} [body] The worker's script, as a function. @param {string} [binary] The WebAssembly, in base64. */
  constructor(body, binary) {
    this.binary = binary;
    this.url = body && URL.createObjectURL(new Blob([`(${body})()`], { type: "text/javascript" }));
    /** The first is with the worker. @type {{request: object, resolve: (reply: any) => void, reject: (error: Error) => void}[]} */
    this.waiting = [];
    /** @type {Worker | undefined} */
    this.worker = this.start();
  }

  start() {
    if (!this.url) return undefined;
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }) => this.receive(data);
    worker.onerror = () => this.receive({ error: "The grader could not start in this browser.", is_broken: true });
    worker.postMessage(this.binary);
    return worker;
  }

  sendFirst() {
    this.worker ??= this.start();
    if (this.worker) this.worker.postMessage(this.waiting[0].request);
    else this.receive({ error: "This site's file engine.js did not load." });
  }

  /** @param {{error?: string, is_broken?: boolean}} reply */
  receive(reply) {
    // After a crash its memory cannot be trusted, so the next request gets a new one.
    if (reply.is_broken) {
      this.worker?.terminate();
      this.worker = undefined;
    }
    const asked = this.waiting.shift();
    if (reply.error) asked?.reject(new Error(`${reply.error} Your answer is still kept in this browser.`));
    else asked?.resolve(reply);
    if (this.waiting.length) this.sendFirst();
  }

  /** @param {object} request @returns {Promise<any>} */
  ask(request) {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ request, resolve, reject }) === 1) this.sendFirst();
    });
  }
}

"""The class report, as a marker uses it."""

import json

from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys


def write_answers(work, exercise, *answers, name="c.jsonl"):
    """One for each student from s001 on."""
    work.write(name, "\n".join(json.dumps({"student": f"s{n:03}", "answers": {exercise: answer}})
                               for n, answer in enumerate(answers, 1)))


class Marker:
    def __init__(self, work, page, words=("c.jsonl", "--out", "out"), assignment="hw.yaml"):
        self.work, self.page, self.words, self.assignment = work, page, words, assignment

    def grade(self, *more):
        return self.work.grade(*self.words, *more, assignment=self.assignment)

    def open(self, address="", report="out/report.html"):
        self.page.driver.get("about:blank")
        self.page.driver.get((self.work.path / report).as_uri() + address)

    def regrade(self, *more, address=""):
        """The report and the program must count the same waiting answers."""
        graded = self.grade(*more)
        self.open(address)
        if "not downloaded" not in self.progress() and "grade again" not in self.progress():
            count = sum(r["score"] is None and "excused" not in r for r in graded.results.values())
            assert self.progress() == (f"{count} of {count} left to mark" if count
                                       else "Nothing left to mark")
        return graded

    def apply(self, address=""):
        """Downloads the marks, and grades with them."""
        self.download()
        return self.regrade("--overrides", "overrides.json", address=address)

    def progress(self):
        return self.page.text("#progress")

    def keys(self, *keys):
        ActionChains(self.page.driver).send_keys(*keys).perform()

    def follow(self, text, shown="#view > *"):
        link = self.page.wait(lambda: [each for each in self.page.driver.find_elements(
            "partial link text", text) if each.is_displayed()])[0]
        address = self.page.driver.current_url
        link.send_keys(Keys.ENTER)
        self.page.wait(lambda: self.page.driver.current_url != address)
        self.page.wait(lambda: any(each.is_displayed() for each in self.page.all(shown)))

    def score(self, position, exercise, typed):
        """On that student's page."""
        self.open(f"#student-{position}")
        self.page.fill(f".desk:nth-of-type({exercise + 1}) [name=score]", typed + Keys.ENTER)

    def whose(self):
        return [link.text for link in self.page.all("#work > h3:first-child a")]

    def download(self, name="overrides.json"):
        (self.work.path / name).unlink(missing_ok=True)
        self.page.press("Download overrides")
        self.page.wait(lambda: (self.work.path / name).exists()
                       and self.work.read(name).endswith("]}\n"))
        return json.loads(self.work.read(name))["overrides"]

    def scores(self):
        return {entry["student"]: entry.get("score") for entry in self.download()}

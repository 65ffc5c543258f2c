// All that a student's page runs. Without it, automata are tables.
import { drawEverything } from "./drawings.js";

drawEverything();

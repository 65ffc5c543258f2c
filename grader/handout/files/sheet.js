// All that a handout in HTML runs. Without it, formulas show as their TeX.
import { typeset } from "../../web/page/prompt.js";

typeset(document.body);

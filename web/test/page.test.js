// All the tests, in one process, so that they share one server and one browser.
import { after } from "node:test";
import { stop } from "./harness.js";
import "./ask.js";
import "./audit.js";
import "./check.js";
import "./line.js";
import "./hosting.js";
import "./access.js";

after(stop);

// Starts the sections of the page.
import { startAsking } from "./ask.js";
import { startAuditing } from "./audit.js";
import { startChecking } from "./check.js";
import { visit } from "./dom.js";
import { watchDrops } from "./files.js";
import { NumberLine } from "./line.js";

const line = new NumberLine();
startAsking((point) => line.show(point));
startAuditing();
startChecking();
watchDrops();

// The address belongs to the claim, so a jump to a section leaves it alone.
for (const link of document.querySelectorAll("nav a")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    visit(link.getAttribute("href")?.slice(1) ?? "");
  });
}

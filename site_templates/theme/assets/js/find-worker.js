// Identifies one pasted text away from the page, which so never freezes.

import { openCatalogue } from "./catalogue.js";
import { identify } from "./identify.js";

onmessage = ({ data: text }) =>
  identify(text, openCatalogue).then(postMessage, (error) => postMessage({ outcome: "failed", message: error.message }));

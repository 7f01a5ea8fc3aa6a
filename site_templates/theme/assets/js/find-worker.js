// Identifies one pasted text away from the page, which so never freezes.

import { identify } from "./identify.js";

onmessage = ({ data: text }) => identify(text).then(postMessage, (error) => postMessage({ outcome: "failed", message: error.message }));

import { isInOffice } from "./in-office";

// Office wants its script run from the head, before the body is parsed. Only document.write does
// that on a condition; and a plain browser then makes no request to Microsoft.
if (isInOffice(window)) document.write(document.getElementById("office-script")?.innerHTML ?? "");

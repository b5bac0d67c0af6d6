import { createCellFunctions } from "../functions/cell-functions";
import { type Language, languageOf } from "../i18n/language";
import { browserEngine } from "../worker/browser-engine";
import { readCells } from "../workbook/office/read-cells";

let chosenLanguage: Language | undefined;

const functions = createCellFunctions({
  engine: browserEngine,
  workbook: { read: readCells },
  language: () => chosenLanguage ?? languageOf(Office.context.displayLanguage),
  locale: () => Office.context.contentLanguage,
});

/** Cell functions speak the language that the user has picked in the pane. */
export function setFunctionLanguage(language: Language): void {
  chosenLanguage = language;
}

/**
 * @param given The arguments and then the invocation. Where Excel has kept the metadata of an
 * older release with fewer parameters, the invocation comes earlier.
 */
export async function callFunction(
  name: keyof typeof functions,
  given: unknown[],
): Promise<unknown[][]> {
  const args = given.filter((argument) => argument !== undefined);
  const invocation = args.pop() as CustomFunctions.CancelableInvocation;
  const cancellation = new AbortController();
  invocation.onCanceled = (): void => cancellation.abort();
  const result = await functions[name](args.map(withErrorsAsText), {
    address: invocation.address,
    parameterAddresses: invocation.parameterAddresses,
    signal: cancellation.signal,
  });
  if ("values" in result) return result.values;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const code = result.error === "value" ? invalidValue : notAvailable;
  throw new CustomFunctions.Error(code, result.message);
}

/** An error cell arrives as an object. Everywhere else in MODI it is its text, such as "#N/A". */
function withErrorsAsText(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(withErrorsAsText);
  return value instanceof CustomFunctions.Error ? value.code : value;
}

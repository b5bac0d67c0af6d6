import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { type FunctionHelp, functionHelp } from "../src/i18n/function-help";
import type { Language } from "../src/i18n/language";

type Described = { name: string; description: string };
type CellFunction = Described & { id: string; parameters: Described[] };

/** The text of functions.json, or of its translation, from the JSDoc in `source`. */
export async function functionMetadata(source: string, language: Language): Promise<string> {
  const { errors, metadataJson } = await generateCustomFunctionsMetadata(source);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const english: CellFunction[] = JSON.parse(metadataJson).functions;
  const functions =
    language === "en" ? english : english.map((each) => translated(each, functionHelp[language]));
  // Error cells are let in so that a message can name them. Linked data types are not.
  return JSON.stringify({ allowErrorForDataTypeAny: true, functions }, null, 2);
}

/** Functions keep their names, so that one manual and one formula serve every language. */
function translated(english: CellFunction, help: FunctionHelp): CellFunction {
  return {
    ...english,
    description: lookUp(help.functions, english.id),
    parameters: english.parameters.map((parameter) => ({
      ...parameter,
      ...lookUp(help.parameters, parameter.name),
    })),
  };
}

function lookUp<Entry>(entries: Record<string, Entry>, key: string): Entry {
  if (!(key in entries)) throw new Error(`src/i18n/function-help has no entry for "${key}".`);
  return entries[key];
}

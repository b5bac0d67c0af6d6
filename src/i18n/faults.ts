import { analysisFaults as analysisDe } from "./analysis-faults/de";
import { analysisFaults as analysisEn } from "./analysis-faults/en";
import { fileFaults as fileDe } from "./file-faults/de";
import { fileFaults as fileEn } from "./file-faults/en";
import type { Language } from "./language";
import { methodFaults as methodDe } from "./method-faults/de";
import { methodFaults as methodEn } from "./method-faults/en";
import { problemFaults as problemDe } from "./problem-faults/de";
import { problemFaults as problemEn } from "./problem-faults/en";
import { tableFaults as tableDe } from "./table-faults/de";
import { tableFaults as tableEn } from "./table-faults/en";
import { tutorFaults as tutorDe } from "./tutor-faults/de";
import { tutorFaults as tutorEn } from "./tutor-faults/en";
import { workbookFaults as workbookDe } from "./workbook-faults/de";
import { workbookFaults as workbookEn } from "./workbook-faults/en";

const en = {
  ...problemEn,
  ...tableEn,
  ...methodEn,
  ...workbookEn,
  ...fileEn,
  ...analysisEn,
  ...tutorEn,
};
const de = {
  ...problemDe,
  ...tableDe,
  ...methodDe,
  ...workbookDe,
  ...fileDe,
  ...analysisDe,
  ...tutorDe,
};
const faults: Record<Language, typeof en> = { en, de };

export type FaultCode = keyof typeof en;

type Facts<Code extends FaultCode> =
  Parameters<(typeof en)[Code]> extends [infer Given] ? Given : unknown;

/** A code with the facts that its sentence needs. Plain data, so it can leave a worker. */
export type Fault = { [Code in FaultCode]: { code: Code } & Facts<Code> }[FaultCode];

export function describeFault(fault: Fault, language: Language): string {
  // The Fault type pairs each code with its facts, which the compiler can't follow through a look-up.
  const sentence = faults[language][fault.code] as (facts: Fault) => string;
  return sentence(fault);
}

import type { help as english } from "./help-en";

export const help: typeof english = {
  program:
    "Löst Transportprobleme mit der MODI-Methode.\nRückgabewerte: 0 gelöst, 1 unzulässig, 2 fehlerhafte Eingabe.",
  lang: "die Sprache der Blätter und Meldungen",
  version: "die Version anzeigen",
  help: "die Hilfe anzeigen",
  afterError: "Mit --help sehen Sie die Optionen und Beispiele.",
  examples: "Beispiele:",
  titles: {
    "Usage:": "Aufruf:",
    "Arguments:": "Argumente:",
    "Options:": "Optionen:",
    "Global Options:": "Allgemeine Optionen:",
    "Commands:": "Befehle:",
  },
  groups: {
    table: "Die Tabelle finden:",
    output: "Ausgabe:",
    course: "Einstellungen des Kurses:",
  },

  file: "eine .xlsx-, .xlsm-, CSV- oder TSV-Datei",
  sheet: "das Blatt mit der Tabelle",
  range: "die Tabelle, als A1:E5, Blatt!A1:E5, eine Zelle darin, ein Name oder eine Excel-Tabelle",
  supply: "die Angebotsmengen; --range enthält dann nur die Kosten",
  demand: "die Nachfragemengen",
  capacity: "die Höchstmenge jeder Verbindung, angeordnet wie die Kosten; leer heißt unbegrenzt",
  max: "die Tabelle enthält Gewinne: maximieren",
  swap: "Anbieter und Nachfrager vertauschen",
  emptyCosts: "was eine leere Kostenzelle bedeutet: kostenlos oder gesperrt",
  reading: "welche Lesart gilt, wenn die Tabelle mehrere zulässt",
  locale:
    "das Zahlenformat im Text: Der Punkt in 1.234 trennt bei de Tausender, bei en Dezimalstellen",

  json: "die Lösung als JSON ausgeben",
  out: "eine Kopie der Arbeitsmappe mit den neuen Blättern schreiben (.xlsx, mit Makros .xlsm)",
  force: "--out darf eine Ihrer Dateien ersetzen, nie jedoch die Eingabe",

  solve: "die Optimallösung bestimmen",
  analysis: "das Analyseblatt hinzufügen: Kostenintervalle, Wert einer Einheit, weitere Optima",
  current: "der aktuelle Plan, zum Vergleich mit dem optimalen auf dem Analyseblatt",

  steps: "die Anfangsbasislösung und jede MODI-Iteration schreiben",
  layout: "ein Blatt je Iteration oder alle auf einem (auto: auf einem bei über 30 Iterationen)",
  print: "den Rechenweg als Dokument ausgeben",
  preset: "die Voreinstellung für einen Kurs; die folgenden Optionen gehen vor",
  settings: {
    start: "das Eröffnungsverfahren",
    zeroPotential: "das Potential, das gleich 0 gesetzt wird",
    entering: "das Feld, das in die Basis aufgenommen wird",
    evaluation: "wie freie Felder bewertet werden",
    northwestTie: "wohin die 0 kommt, wenn Zeile und Spalte zugleich erschöpft sind",
    startTie: "was einen Gleichstand im Eröffnungsverfahren entscheidet",
    leavingTie: "was einen Gleichstand beim ausscheidenden Feld entscheidet",
    dummyCells: "wann das Eröffnungsverfahren fiktive Felder belegen darf",
    zeroCell: "wo eine degenerierte Anfangsbasislösung ihre Nullen erhält",
    sign: "das Vorzeichen der Kostenänderung",
    symbols: "die Buchstaben für Potentiale und Kostenänderungen",
    shift: "der Buchstabe für die im Kreis verschobene Menge",
    basicZero: "was ein Basisfeld ohne Menge zeigt",
    maximising: "Gewinne vom größten abziehen oder beibehalten und das Kriterium umkehren",
  },
  seed: "der Startwert für --entering random",
  startPlan: "eine eigene Anfangslösung",
  choose: "bei Gleichstand anders wählen: 2=3 ist Kandidat 3 bei Gleichstand 2; wiederholbar",

  serve: "das Add-In und seine Browserseite auf diesem Rechner bereitstellen",
  port: "der Port (Standard: 3000 oder ein freier)",
  https: "das Zertifikat von office-addin-dev-certs verwenden; Excel verlangt https",
  cert: "dieses Zertifikat (PEM) für https verwenden",
  key: "der private Schlüssel des Zertifikats (PEM)",

  host: "einen Ordner mit statischen Dateien und Manifest für eine https-Adresse erstellen",
  address: "wo der Ordner liegen wird, samt Unterpfad",
  folder: "der Zielordner",
  forceFolder: "auch in einen Ordner mit anderen Dateien schreiben und gleichnamige ersetzen",
};

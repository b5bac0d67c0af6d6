// The pane with the example: solved, in the step player, in practice, and solved in German.
import { join } from "node:path";
import { type PaneDriver, Stage } from "../../test/taskpane/support/stage";

const FOLDER = join(__dirname, "../../docs/images");
const SIZE = { width: 340, height: 581 };
const SCREEN = { viewport: SIZE, deviceScaleFactor: 2 };

/** @param section The picture starts at this section's title. */
async function take(pane: PaneDriver, name: string, section?: string): Promise<void> {
  await pane.page.mouse.move(0, 0);
  await pane.settle();
  const y = section
    ? await pane.button(section).evaluate((title) => title.getBoundingClientRect().top + scrollY)
    : 0;
  const path = join(FOLDER, `${name}.png`);
  await pane.page.screenshot({
    path,
    fullPage: true,
    clip: { x: 0, y, ...SIZE },
    animations: "disabled",
  });
}

async function takePictures(stage: Stage): Promise<void> {
  const pane = await stage.open({}, SCREEN);
  await pane.click("Insert example", "Solve");
  await pane.sees("Written to");
  await take(pane, "pane");
  await pane.click("Step by step", "First iteration");
  await take(pane, "pane-steps", "Step by step");
  await pane.click("Step by step", "Practice", "Start practising", "Fill in the rest");
  await pane.page.keyboard.type("0\n8\n4\n");
  await take(pane, "pane-practice", "Practice");

  const german = await stage.open({ locale: "de-DE" }, SCREEN);
  await german.click("Beispiel einfügen", "Lösen");
  await german.sees("Neues Blatt");
  await take(german, "pane-de");
}

void Stage.start().then((stage) => takePictures(stage).finally(() => stage.close()));

import { describeWith } from "../../support/tools";
import { Stage } from "./stage";

/** Tests of the pane in Chromium. An error in the page fails the test that caused it. */
export function describePane(name: string, tests: (open: Stage["open"]) => void) {
  describeWith("Chromium", name, () => {
    let stage: Stage;
    beforeAll(async () => {
      stage = await Stage.start();
    });
    afterEach(async () => expect(await stage.clear()).toEqual([]));
    afterAll(() => stage.close());
    tests((scene, options) => stage.open(scene, options));
  });
}

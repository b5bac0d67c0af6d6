// The browser page after "Write steps". Run "npm run build" first.
import { join } from "node:path";
import { Site } from "../../test/support/browser";

const PICTURE = join(__dirname, "../../docs/images/page.png");

async function takePicture(site: Site): Promise<void> {
  const { page } = await site.open({ viewport: { width: 1240, height: 794 }, locale: "en-US" });
  await page.getByRole("button", { name: "Write steps" }).click();
  await page.getByRole("tab", { name: "Iteration 1" }).click();
  await page.getByRole("grid", { name: "Iteration 1" }).getByText("−8", { exact: true }).click();
  await page.screenshot({ path: PICTURE, animations: "disabled" });
}

void Site.start().then((site) => takePicture(site).finally(() => site.close()));

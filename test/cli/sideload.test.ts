import { spawn } from "node:child_process";
import * as certificates from "office-addin-dev-certs";
import { sideload } from "../../scripts/sideload";
import { serveSite } from "../../src/cli/hosting/server";

jest.mock("node:child_process", () => ({ spawn: jest.fn() }));
jest.mock("office-addin-dev-certs", () => ({
  verifyCertificates: jest.fn(),
  getHttpsServerOptions: jest.fn(),
}));
jest.mock("../../src/cli/hosting/server");
jest.mock("../../src/cli/hosting/site");

const close = jest.fn();
const { isTTY } = process.stdin;

/** Sideloads with a stand-in for Microsoft's tool that runs this program. */
function sideloadWith({ trusted = true, tool = "" }) {
  const address = new URL("https://localhost:3000/");
  jest.mocked(certificates.verifyCertificates).mockReturnValue(trusted);
  jest.mocked(serveSite).mockResolvedValue({ server: { close }, address } as any);
  jest
    .mocked(spawn)
    .mockImplementation(() =>
      jest.requireActual("node:child_process").spawn(process.execPath, ["-e", tool]),
    );
  return sideload({} as any);
}

beforeEach(() => {
  jest.clearAllMocks();
  jest.spyOn(console, "log").mockImplementation();
  jest.spyOn(process.stdout, "write").mockReturnValue(true);
  process.stdin.isTTY = false;
});
afterAll(() => {
  jest.restoreAllMocks();
  process.stdin.isTTY = isTTY;
});

test("installs no certificate authority unless somebody agrees", async () => {
  await expect(sideloadWith({ trusted: false })).rejects.toThrow("office-addin-dev-certs install");
  expect(certificates.getHttpsServerOptions).not.toHaveBeenCalled();
});

test("keeps serving once Excel has the add-in", async () => {
  await sideloadWith({ tool: 'console.log("Started.")' });
  expect(jest.mocked(spawn).mock.calls[0][1]).toEqual(expect.arrayContaining(["start", "desktop"]));
  expect(close).not.toHaveBeenCalled();
});

test.each(["process.exit(1)", "process.exit(0)"])(
  "frees the port when the tool gives up: %s",
  async (tool) => {
    await expect(sideloadWith({ tool })).rejects.toThrow("sideloading failed");
    expect(close).toHaveBeenCalled();
  },
);

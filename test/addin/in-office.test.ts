import { isInOffice } from "../../src/addin/in-office";

const page = (facts: object): any => ({
  external: {},
  location: { search: "" },
  name: "",
  ...facts,
});

test.each([
  ["Windows", { external: { GetHostInfo() {} } }],
  ["Mac", { location: { search: "?_host_Info=Excel$Mac$16.00$de-DE$$$$19" } }],
  ["iPad", { external: undefined, location: { search: "?et=&_host_Info=Excel$iOS$16.00$en-US" } }],
  ["the web, after a redirect", { name: '{"hostInfo":"Excel|Web|16.00|en-US","xdmInfo":"1|2|3"}' }],
  ["Android", { agaveHost: {} }],
])("Office is known on %s", (_, facts) => {
  expect(isInOffice(page(facts))).toBe(true);
});

test.each([
  ["a plain tab", { external: { AddSearchProvider() {} } }],
  ["Safari", { external: undefined }],
  ["a link with a query", { location: { search: "?utm_source=class" } }],
  ["a frame of a course site", { name: "contentframe" }],
])("%s is not Office", (_, facts) => {
  expect(isInOffice(page(facts))).toBe(false);
});

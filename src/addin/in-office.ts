/**
 * Whether an Office application has opened this page. Office's script can't be asked before it is
 * fetched, so this looks for the signs by which that script itself knows its host.
 */
export function isInOffice(page: Window): boolean {
  const bridge: object = Object(page.external);
  return (
    "GetHostInfo" in bridge ||
    "GetContext" in bridge ||
    "agaveHost" in page ||
    /[?&]_(host_info|xdm_info)=/i.test(page.location.search) ||
    /"(hostInfo|xdmInfo)"/.test(page.name)
  );
}

import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

/** Too narrow for the pane beside a whole sheet: it goes below, and the whole page scrolls. */
export const NARROW = "@media (max-width: 799px), (max-width: 1099px) and (orientation: portrait)";

export const PHONE = "@media (max-width: 519px)";

const card = {
  minWidth: 0,
  minHeight: 0,
  border: `1px solid ${tokens.colorNeutralStroke2}`,
  borderRadius: tokens.borderRadiusXLarge,
  backgroundColor: tokens.colorNeutralBackground1,
  boxShadow: tokens.shadow2,
  [NARROW]: { borderRadius: 0, borderLeft: "none", borderRight: "none", boxShadow: "none" },
} as const;

export const usePageStyles = makeStyles({
  page: {
    display: "flex",
    flexDirection: "column",
    height: "100%",
    minHeight: "340px",
    backgroundColor: tokens.colorNeutralBackground3,
    [NARROW]: { height: "auto", minHeight: "100%" },
  },
  main: {
    flexGrow: 1,
    minHeight: 0,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) clamp(320px, 32vw, 460px)",
    gridTemplateRows: "minmax(0, 1fr)",
    gap: tokens.spacingHorizontalM,
    padding: `0 ${tokens.spacingHorizontalM} ${tokens.spacingHorizontalM}`,
    [NARROW]: { gridTemplateColumns: "minmax(0, 1fr)", gridTemplateRows: "auto 1fr", padding: 0 },
  },
  workbook: { ...card, display: "flex", flexDirection: "column", overflow: "hidden auto" },
  pane: {
    ...card,
    overflowY: "auto",
    [NARROW]: { ...card[NARROW], padding: "0 max(0px, 50% - 300px)" },
  },
  dropZone: {
    ...typographyStyles.subtitle1,
    position: "fixed",
    inset: tokens.spacingHorizontalM,
    zIndex: 1,
    display: "grid",
    placeContent: "center",
    justifyItems: "center",
    gap: tokens.spacingVerticalM,
    padding: tokens.spacingHorizontalL,
    textAlign: "center",
    border: `2px dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorBrandBackground2,
    color: tokens.colorBrandForeground2,
    pointerEvents: "none",
  },
});

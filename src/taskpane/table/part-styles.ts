import { makeStyles, tokens } from "@fluentui/react-components";

const part = (fill: string, border: string): Record<string, string> => ({
  backgroundColor: `color-mix(in srgb, ${fill} 16%, ${tokens.colorNeutralBackground1})`,
  border,
  borderRadius: tokens.borderRadiusSmall,
});

const BLUE = tokens.colorPaletteBlueBorderActive;
const ORANGE = tokens.colorPalettePumpkinBorderActive;
const PURPLE = tokens.colorPalettePurpleBorderActive;

/** A colour for each part of a table, and an outline that tells them apart without colour. */
export const usePartStyles = makeStyles({
  costs: part(BLUE, "none"),
  supply: part(ORANGE, `1px dashed ${ORANGE}`),
  demand: part(PURPLE, `1px solid ${PURPLE}`),
  capacity: part(tokens.colorNeutralForeground3, `1px dotted ${tokens.colorNeutralForeground3}`),
});

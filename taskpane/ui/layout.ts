import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

/** The few arrangements that every tab shares. Grid tracks may shrink to 0, so nothing clips at 320 px. */
export const useLayout = makeStyles({
  stack: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: "10px", alignContent: "start" },
  tight: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: "2px" },
  pairs: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    gap: "8px",
    alignItems: "start",
  },
  row: { display: "flex", flexWrap: "wrap", gap: "6px", alignItems: "center" },
  spread: { display: "flex", gap: "8px", alignItems: "center", justifyContent: "space-between" },
  title: { ...typographyStyles.subtitle1, margin: 0, overflowWrap: "anywhere" },
  heading: { ...typographyStyles.subtitle2, margin: "6px 0 0" },
  text: { margin: 0, overflowWrap: "anywhere" },
  muted: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    margin: 0,
    overflowWrap: "anywhere",
  },
  code: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    backgroundColor: tokens.colorNeutralBackground3,
    borderRadius: tokens.borderRadiusMedium,
    padding: "6px 8px",
    margin: 0,
    overflowWrap: "anywhere",
  },
  list: { listStyleType: "none", margin: 0, padding: 0 },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": {
      textAlign: "left",
      verticalAlign: "top",
      padding: "3px 4px",
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
      overflowWrap: "anywhere",
    },
    "& tbody th": { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground2 },
    "& .number": { textAlign: "right", fontVariantNumeric: "tabular-nums" },
  },
});

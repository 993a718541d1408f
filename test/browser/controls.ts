import type { Locator, Page } from "playwright-core";

/** The pane's controls by the words that a user sees. Covered pages stay in the DOM, so only what is visible counts. */
export function controlsOf({ pane }: { pane: Locator | Page }) {
  const panel = pane.getByRole("tabpanel");
  const named = (role, name) => panel.getByRole(role, { name, exact: true });
  return {
    panel,
    named,
    openTab: (name) => pane.getByRole("tab", { name }).click(),
    field: (label) => panel.getByLabel(label, { exact: true }).filter({ visible: true }),
    press: (name) => named("button", name).click(),
    unfold: (title) => panel.locator("summary", { hasText: title }).filter({ visible: true }).click(),
    shows: (text) => panel.getByText(text).filter({ visible: true }).first().waitFor(),
    /** Elements that stick out of the pane, or cut off their own content. */
    clipped: () =>
      panel.evaluate((root) => {
        const edge = root.getBoundingClientRect().right + 1;
        const isClipped = (element) =>
          element.getBoundingClientRect().right > edge ||
          (!element.matches("input, select") &&
            element.clientWidth > 1 &&
            element.scrollWidth > element.clientWidth + 1 &&
            getComputedStyle(element).overflowX !== "visible");
        return [...root.querySelectorAll(":not(svg *)")]
          .filter(isClipped)
          .map((element) => element.outerHTML.slice(0, 160));
      }),
  };
}

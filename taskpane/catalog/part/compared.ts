/** More columns do not fit a pane of 320 px. */
export const MOST_COMPARED = 4;

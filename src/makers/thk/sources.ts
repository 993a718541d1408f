export const THK = "THK General Catalog";
export const THK_EDITION = `${THK} (an edition before 504E)`;

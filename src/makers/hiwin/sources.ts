export const HIWIN = "HIWIN, Ballscrews & Accessories (BS-08-2-EN-1704-K, 2017)";

export const WMH = "WMH Herion, Ball Screws, Stock Programme";

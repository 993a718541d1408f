export const SELLERS = "Sellers' tables, second-hand and undated, as transcribed in defencore/ProtoLab-3D";

import { inExcel } from "./request";

export function setting(key: string): Promise<string | undefined> {
  return inExcel(async (context) => {
    const item = context.workbook.settings.getItemOrNullObject(key).load("value");
    await context.sync();
    return item.isNullObject ? undefined : String(item.value);
  });
}

export function saveSetting(key: string, text: string): Promise<void> {
  return inExcel((context) => void context.workbook.settings.add(key, text));
}

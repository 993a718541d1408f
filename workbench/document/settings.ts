import { CommandType, type ICommandService, type IMutation, type Workbook } from "@univerjs/core";

interface Setting {
  readonly unitId: string;
  readonly key: string;
  readonly text: string;
}

const SAVE_SETTING = "screwsheet.mutation.save-setting";

/** The pane's settings, kept as the workbook's custom data. */
export class Settings {
  constructor(
    private readonly commands: ICommandService,
    private readonly book: Workbook,
  ) {
    // A mutation, so that the workbook is saved after it.
    const mutation: IMutation<Setting> = {
      id: SAVE_SETTING,
      type: CommandType.MUTATION,
      handler: (_, { key, text }) => {
        book.setCustomMetadata({ settings: Object.fromEntries(this.all().set(key, text)) });
        return true;
      },
    };
    commands.registerCommand(mutation);
  }

  get(key: string): string | undefined {
    return this.all().get(key);
  }

  save(key: string, text: string): void {
    this.commands.syncExecuteCommand(SAVE_SETTING, { unitId: this.book.getUnitId(), key, text });
  }

  private all(): Map<string, string> {
    return new Map(Object.entries(this.book.getCustomMetadata()?.settings ?? {}));
  }
}

import {
  IRenderManagerService,
  SheetExtension,
  type SpreadsheetSkeleton,
  type UniverRenderingContext,
} from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { BoundedCache } from "../../src/cache";
import type { Picture } from "../../taskpane/workbook/content";
import { pageSetupOf, picturePixels } from "../document/page-setup";
import type { Spreadsheet } from "../engine/spreadsheet";

/** Above the cells' fills, text and borders. */
const ABOVE_CELLS = 70;

const IMAGES = new BoundedCache<string, HTMLImageElement>(20);

/** One element for the screen and for print, which cannot wait for a picture to load. */
export function imageOf({ png, description }: Picture): HTMLImageElement {
  return IMAGES.get(png, () =>
    Object.assign(new Image(), { src: `data:image/png;base64,${png}`, alt: description }),
  );
}

/** Paints each sheet's picture. Univer's own pictures would need four more of its packages. */
class PictureLayer extends SheetExtension {
  override uKey = "screwsheet-picture";
  protected override Z_INDEX = ABOVE_CELLS;

  constructor(private readonly redraw: () => void) {
    super();
  }

  override draw(context: UniverRenderingContext, _scale: unknown, { worksheet }: SpreadsheetSkeleton): void {
    const { picture } = pageSetupOf(worksheet);
    if (!picture) return;
    const [image, { width, height }] = [imageOf(picture), picturePixels(picture)];
    if (!image.complete) return void (image.onload = this.redraw);
    // A damaged picture has no size, and drawing it would throw.
    if (image.naturalWidth === 0) return;
    context.save();
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, width, height);
    context.restore();
  }
}

export function showPictures({ book, injector }: Spreadsheet, univerAPI: FUniver): void {
  const id = book.getUnitId();
  function redraw(): void {
    const { mainComponent, scene } = injector.get(IRenderManagerService).getRenderUnitById(id) ?? {};
    mainComponent?.makeForceDirty?.();
    scene?.makeDirty();
  }
  const { Event, Enum } = univerAPI;
  univerAPI.addEvent(Event.LifeCycleChanged, ({ stage }) => {
    if (stage !== Enum.LifecycleStages.Rendered) return;
    univerAPI.registerSheetMainExtension(id, new PictureLayer(redraw));
    redraw();
  });
}

import type { Button$PressEvent } from "sap/m/Button";
import MessageBox from "sap/m/MessageBox";
import Controller from "sap/ui/core/mvc/Controller";
import type Context from "sap/ui/model/odata/v4/Context";
import { afterSitting, describe } from "../model/progress";

interface Book {
  Read: number;
  Pages: number;
}

/** @namespace reading.list.controller */
export default class Books extends Controller {
  public progress(read: number, pages: number): string {
    return describe(read, pages);
  }

  public async onReadOn(event: Button$PressEvent): Promise<void> {
    const row = event.getSource().getBindingContext() as Context;
    const book = row.getObject() as Book;
    try {
      await row.setProperty("Read", afterSitting(book.Read, book.Pages));
    } catch {
      MessageBox.error("Your progress was not saved.");
    }
  }
}

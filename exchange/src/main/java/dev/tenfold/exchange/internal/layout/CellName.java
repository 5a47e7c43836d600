package dev.tenfold.exchange.internal.layout;

/** What a cell is called. OASIS may give only a number at first, and the text at the file's end. */
public final class CellName {
  private String text;

  public CellName(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  public void resolve(String text) {
    this.text = text;
  }
}

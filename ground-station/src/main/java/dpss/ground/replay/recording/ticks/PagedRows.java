package dpss.ground.replay.recording.ticks;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A growing table of longs, in pages that {@link Pages} may move to a file. One thread fills it;
 * afterwards any may read it.
 */
final class PagedRows {
  private static final int PAGE_BITS = 9;
  private static final int PAGE_ROWS = 1 << PAGE_BITS;

  /**
   * Readers walk along the table and look a little way back and ahead, so a few pages are enough.
   */
  private static final int PAGES_CACHED = 4;

  private final Pages memory;
  private final int columns;
  private final @Nullable Loaded[] cache = new Loaded[PAGES_CACHED];

  /** Null for a page that is in the file. The last page is always here. */
  private long[] @Nullable [] onHeap = new long[8][];

  private long[] fileOffsets = new long[8];

  /** The first value of each page, so that a search need not load the pages that it passes. */
  private long[] firstValues = new long[8];

  private int size;

  @SuppressWarnings("ArrayRecordComponent") // it is never compared
  private record Loaded(int page, long[] values) {}

  PagedRows(Pages memory, int columns) {
    this.memory = memory;
    this.columns = columns;
  }

  Pages memory() {
    return memory;
  }

  int size() {
    return size;
  }

  /** Adds a row of zeros but for its first column. */
  void addRow(long first) {
    if (size % PAGE_ROWS == 0) {
      addPage(size >> PAGE_BITS, first);
    }
    size++;
    setInLastRow(0, first);
  }

  void setInLastRow(int column, long value) {
    int row = size - 1;
    page(row >> PAGE_BITS)[offset(row) + column] = value;
  }

  long get(int row, int column) {
    return page(row >> PAGE_BITS)[offset(row) + column];
  }

  /**
   * The last row whose first column passes {@code test}, or -1. All rows before it must pass too.
   */
  int lastWhere(LongPredicate test) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int pageStart = middle & -PAGE_ROWS;
      int row = pageStart >= low ? pageStart : middle;
      long first = row == pageStart ? firstValues[row >> PAGE_BITS] : get(row, 0);
      if (test.test(first)) {
        low = row + 1;
      } else {
        high = row;
      }
    }
    return low - 1;
  }

  private int offset(int row) {
    return (row & (PAGE_ROWS - 1)) * columns;
  }

  private long[] page(int page) {
    long[] values = onHeap[page];
    return values != null ? values : load(page);
  }

  private long[] load(int page) {
    Loaded loaded = cache[page % PAGES_CACHED];
    if (loaded == null || loaded.page != page) {
      loaded = new Loaded(page, memory.read(fileOffsets[page], PAGE_ROWS * columns));
      cache[page % PAGES_CACHED] = loaded;
    }
    return loaded.values;
  }

  private void addPage(int page, long first) {
    if (page == onHeap.length) {
      onHeap = Arrays.copyOf(onHeap, 2 * page);
      fileOffsets = Arrays.copyOf(fileOffsets, 2 * page);
      firstValues = Arrays.copyOf(firstValues, 2 * page);
    }
    if (page > 0 && !memory.fitsOnHeap(page(page - 1))) {
      fileOffsets[page - 1] = memory.write(page(page - 1));
      onHeap[page - 1] = null;
    }
    onHeap[page] = new long[PAGE_ROWS * columns];
    firstValues[page] = first;
  }
}

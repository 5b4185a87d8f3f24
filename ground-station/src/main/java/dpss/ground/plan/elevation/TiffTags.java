package dpss.ground.plan.elevation;

import java.util.List;
import java.util.stream.Collectors;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;

/** The tags of one image, whichever of TIFF's types of number their writer chose. */
record TiffTags(FileDirectory directory) {
  /** Empty if the tag is absent. */
  double[] numbers(FieldTagType tag) {
    return values(tag).stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
  }

  int integer(FieldTagType tag, int usual) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? usual : (int) numbers[0];
  }

  /** Empty if the tag is absent. */
  String text(FieldTagType tag) {
    return values(tag).stream().map(String::valueOf).collect(Collectors.joining()).strip();
  }

  /** The value of a GeoTIFF key that is one number; 0, GeoTIFF's "undefined", if it is absent. */
  int geoKey(int key) {
    double[] keys = numbers(FieldTagType.GeoKeyDirectory);
    // After a header of four, each key has four: its name, where its value is, a count, the value.
    for (int at = 4; at + 3 < keys.length; at += 4) {
      if (keys[at] == key && keys[at + 1] == 0) {
        return (int) keys[at + 3];
      }
    }
    return 0;
  }

  private List<?> values(FieldTagType tag) {
    FileDirectoryEntry entry = directory.get(tag);
    if (entry == null) {
      return List.of();
    }
    return entry.getValues() instanceof List<?> list ? list : List.of(entry.getValues());
  }
}

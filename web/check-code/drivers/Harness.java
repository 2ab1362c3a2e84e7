/** KMP Lab's test of your code. Run this program, and paste all that it prints into the page. */
class KmpLab {
  static final int TABLE = 0, PROBE = 1, ANSWER = 2;
  static final int LAST_PASSES = 60, MOST_PRINTED = 8000, MOST_TOUCHED = 800;
  /** The first few cases are enough to show which string a loop works on. */
  static final int MOST_SEEN = 20;
  static final int ENDLESS_OUTPUT = 2000000;
  static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();
  static final Map<java.lang.reflect.Field, Object[]> FIRST_VALUES = new HashMap<>();
  static final Map<String, byte[]> CLASS_FILES = new HashMap<>();
  static int call = -1, index, start, fill, mode, stuckAt, mostPrinted;
  static long bytesPrinted, passes, mostPasses, limit;
  static boolean counts, keeps;
  static Typed typed;
  static String pattern, text, shape, result;

  static class Stop extends Error {
    Stop() {
      super(null, null, false, false);
    }
  }

  // ---- What your code calls ----

  /** The loop that never ends is the outermost one that is still going round. */
  public static boolean tick(int line) {
    if (++passes > limit && line > 0 && (stuckAt == 0 || line < stuckAt)) stuckAt = line;
    if (passes > limit + LAST_PASSES) throw new Stop();
    return false;
  }

  public static <T> T countSlice(T slice) {
    if (counts && slice instanceof String) passes += ((String) slice).length();
    return slice;
  }

  public static void exit(int status) {
    result += "|e";
    throw new Stop();
  }

  public static void probe(Object table, Object string) {
    if (mode != PROBE) return;
    if (result.isEmpty()) result = cells("|t", table) + (index < MOST_SEEN ? cells("|w", string) : "");
    throw new Stop();
  }

  public static void hold(Object table) {
    if (mode != PROBE) result += cells("|t", table);
  }

  public static void give(Object value) {
    if (value instanceof Boolean) result += (Boolean) value ? "|b 1" : "|b 0";
    else if (value instanceof Number) result += "|v " + value;
    else if (value instanceof CharSequence) result += "|s " + oneLine(value.toString());
    else result += cells("|r", value);
  }

  /** What to pass, or to put in a field. A table that the code has made for itself stays. */
  public static Object value(String role, String tableSize, Class<?> type, Object now) {
    if (role.equals("length")) return pattern.length();
    if (role.equals("text-length")) return text.length();
    if (role.equals("from")) return Math.min(start, 1);
    if (role.equals("pattern") || role.equals("text")) {
      return stringAs(type, padded(role.equals("text") ? text : pattern));
    }
    if (now instanceof int[] && ((int[]) now).length > 2 * pattern.length() + text.length() + 20) {
      if (fill != 0) Arrays.fill((int[]) now, 0, pattern.length() + 2, fill);
      return now;
    }
    if (now instanceof List && tableSize.equals("empty")) return now;
    if (Map.class.isAssignableFrom(type)) return new HashMap<Object, Object>();
    int size = tableSize.equals("exact") ? padded(pattern).length() : pattern.length() + 2;
    if (tableSize.equals("empty")) size = type.isArray() ? text.length() + 2 : 0;
    return collected(type, Collections.nCopies(size, (Object) fill));
  }

  // ---- Values ----

  static String padded(String string) {
    int length = string.length();
    return new String[] {"", " ", "" + (char) length, "" + (char) ('0' + length)}[start] + string;
  }

  static Object stringAs(Class<?> type, String string) {
    if (type.isInstance(string)) return string;
    if (type == StringBuilder.class) return new StringBuilder(string);
    if (type == StringBuffer.class) return new StringBuffer(string);
    if (type == byte[].class) return string.getBytes();
    if (type == String[].class) return string.split("");
    List<Object> letters = new ArrayList<>();
    for (char c : string.toCharArray()) letters.add(type == Integer[].class ? (Object) (int) c : c);
    return collected(type, letters);
  }

  static Object collected(Class<?> type, List<Object> items) {
    if (type == LinkedList.class) return new LinkedList<>(items);
    if (type == Vector.class) return new Vector<>(items);
    if (!type.isArray()) return new ArrayList<>(items);
    Object array = java.lang.reflect.Array.newInstance(type.getComponentType(), items.size());
    for (int j = 0; j < items.size(); j++) java.lang.reflect.Array.set(array, j, items.get(j));
    return array;
  }

  static String cells(String tag, Object table) {
    if (table == null) return "";
    Object array = table instanceof Collection ? ((Collection<?>) table).toArray() : table;
    if (table instanceof CharSequence) array = table.toString().toCharArray();
    boolean isMap = table instanceof Map;
    if (!isMap && !array.getClass().isArray()) return tag + " ?";
    int most = pattern.length() + 2 + (mode == ANSWER ? text.length() : 0);
    StringBuilder line = new StringBuilder(tag);
    for (int j = 0; j < most && (isMap || j < java.lang.reflect.Array.getLength(array)); j++) {
      Object cell = isMap ? ((Map<?, ?>) table).get(j) : java.lang.reflect.Array.get(array, j);
      if (tag.equals("|w") && !(cell instanceof Number)) cell = (int) (cell + "\0").charAt(0);
      line.append(' ').append(cell instanceof Number ? cell : "?");
    }
    return line.toString();
  }

  static String oneLine(String words) {
    String kept = words.substring(0, Math.min(words.length(), MOST_PRINTED));
    return kept.replace('|', ' ').replace('~', ' ').replace('@', ' ').replace('\r', ' ').replace('\n', '~');
  }

  // ---- A fresh start for each case ----

  /** Notes what each static field holds before the first call. */
  static void noteFields(Class<?> type) {
    for (Class<?> inner : type.getDeclaredClasses()) noteFields(inner);
    for (java.lang.reflect.Field field : type.getDeclaredFields()) {
      try {
        field.setAccessible(true);
        Object value = field.get(null), contents = null;
        if (value instanceof int[]) contents = Arrays.copyOf((int[]) value, Math.min(((int[]) value).length, MOST_TOUCHED));
        if (value instanceof Collection) contents = new ArrayList<Object>((Collection<?>) value);
        FIRST_VALUES.put(field, new Object[] {value, contents});
      } catch (Throwable notStatic) {
        // Each call has a new object.
      }
    }
  }

  @SuppressWarnings("unchecked")
  static void restoreFields() throws Exception {
    for (Map.Entry<java.lang.reflect.Field, Object[]> entry : FIRST_VALUES.entrySet()) {
      Object value = entry.getValue()[0], contents = entry.getValue()[1];
      if (!java.lang.reflect.Modifier.isFinal(entry.getKey().getModifiers())) entry.getKey().set(null, value);
      if (contents instanceof int[]) System.arraycopy(contents, 0, value, 0, ((int[]) contents).length);
      if (value instanceof StringBuilder) ((StringBuilder) value).setLength(0);
      if (contents instanceof List && !new ArrayList<Object>((Collection<?>) value).equals(contents)) {
        ((Collection<Object>) value).clear();
        ((Collection<Object>) value).addAll((List<Object>) contents);
      }
    }
  }

  /** A whole program may keep its readers in static fields, so it is loaded anew for each case. */
  static class FreshLoader extends ClassLoader {
    FreshLoader() {
      super(Main.class.getClassLoader());
    }

    protected Class<?> loadClass(String name, boolean links) throws ClassNotFoundException {
      if (!name.startsWith("YourCode")) return super.loadClass(name, links);
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) return loaded;
      if (!CLASS_FILES.containsKey(name)) CLASS_FILES.put(name, bytesOf(getParent().getResourceAsStream(name + ".class")));
      return defineClass(name, CLASS_FILES.get(name), 0, CLASS_FILES.get(name).length);
    }
  }

  static byte[] bytesOf(InputStream stream) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] part = new byte[8192];
    try {
      for (int size; (size = stream.read(part)) > 0; ) all.write(part, 0, size);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
    return all.toByteArray();
  }

  static void makeCall() throws Throwable {
    java.lang.reflect.Method method = null;
    for (java.lang.reflect.Method one : YourCode.class.getDeclaredMethods()) {
      if (one.getName().equals("kmpLabCall" + call)) method = one;
    }
    if (method == null) method = new FreshLoader().loadClass("YourCode").getDeclaredMethod("kmpLabRun" + call);
    else if (!keeps || index == 0) restoreFields();
    method.setAccessible(true);
    try {
      method.invoke(null);
    } catch (java.lang.reflect.InvocationTargetException error) {
      throw error.getCause();
    }
  }

  // ---- Running the jobs ----

  static void openStreams() throws IOException {
    StringBuilder input = new StringBuilder();
    for (char sign : shape.toCharArray()) {
      input.append(new Object[] {pattern, text, pattern.length(), text.length(), "\n", " ", 1, ""}["PTmn|_1-".indexOf(sign)]);
    }
    System.setIn(typed = new Typed(input.toString()));
    PRINTED.reset();
    bytesPrinted = 0;
    if (mode == ANSWER) System.setOut(new PrintStream(new Captured(), true, "UTF-8"));
  }

  /** Gives one line at a time, as a keyboard does, so that what is never asked for shows. */
  static class Typed extends ByteArrayInputStream {
    Typed(String input) {
      super(input.getBytes());
    }

    public int read(byte[] into, int at, int most) {
      int length = 1;
      while (pos + length < count && buf[pos + length - 1] != '\n') length++;
      return super.read(into, at, Math.min(most, length));
    }

    public int available() {
      return 0;
    }

    boolean hasUnread() {
      return count - pos > 1;
    }
  }

  static class Captured extends OutputStream {
    public void write(int letter) {
      if (bytesPrinted++ < mostPrinted) PRINTED.write(letter);
      // Passes that print are slow, so a loop that prints without end is not waited for.
      if (bytesPrinted > ENDLESS_OUTPUT) limit = Math.min(limit, passes);
    }
  }

  static String crashOf(Throwable error) {
    int line = 0;
    for (StackTraceElement frame : error.getStackTrace()) {
      boolean isOwn = frame.getClassName().startsWith("YourCode") && frame.getLineNumber() <= KmpLabJobs.LAST_LINE;
      if (line == 0 && isOwn) line = frame.getLineNumber();
    }
    return "|x crash " + line + " " + oneLine(error.toString().replace("java.lang.", ""));
  }

  static String attempt() throws IOException {
    passes = stuckAt = 0;
    result = "";
    openStreams();
    try {
      makeCall();
    } catch (Stop stop) {
      // The result so far is the result.
    } catch (Throwable error) {
      // A program that has answered and asks for more is done.
      boolean isDone = error instanceof NoSuchElementException && PRINTED.toString().matches("(?s).*\\d.*");
      if (!isDone) result = crashOf(error);
    }
    if (passes > limit + LAST_PASSES) {
      // After one hang, the others need not be waited for so long.
      limit = 2000 + 4 * mostPasses;
      return "|x hang " + stuckAt;
    }
    mostPasses = Math.max(mostPasses, passes);
    if (counts) result += "|n " + passes;
    if (typed.hasUnread()) result += "|u";
    return PRINTED.size() > 0 ? result + "|p " + oneLine(PRINTED.toString("UTF-8")) : result;
  }

  static void startJob(String[] settings) {
    int lastCall = call;
    index = Integer.parseInt(settings[2]);
    call = Integer.parseInt(settings[3]);
    start = Integer.parseInt(settings[4]);
    fill = Integer.parseInt(settings[5]);
    mode = Integer.parseInt(settings[6]);
    counts = settings[7].equals("1");
    keeps = settings[8].equals("1");
    if (call != lastCall || counts) limit = Long.parseLong(settings[9]);
    mostPrinted = Integer.parseInt(settings[10]);
    shape = settings[11];
  }

  static void runJobs(InputStream in, PrintStream out) throws IOException {
    String[] jobs = new String(bytesOf(in)).split(",");
    System.setIn(new ByteArrayInputStream(new byte[0]));
    System.setErr(new PrintStream(new OutputStream() {
      public void write(int ignored) {}
    }));
    System.setOut(new PrintStream(new Captured(), true, "UTF-8"));
    out.println("@begin");
    limit = Integer.MAX_VALUE;
    noteFields(YourCode.class);
    for (String job : jobs) {
      String[] words = job.split(" ");
      if (words[0].equals("#")) {
        startJob(words);
        out.println("@job " + words[1]);
      } else if (call >= 0) {
        pattern = words[0];
        text = words.length > 1 ? words[1] : "";
        out.println("@" + index + attempt());
        index++;
      }
    }
    out.println("@end");
  }

  /** For pasting, the jobs and the output are gzipped: that is short, and its checksum shows damage. */
  static void start() throws IOException {
    PrintStream out = new PrintStream(System.out, true, "UTF-8");
    byte[] jobs = Base64.getDecoder().decode(String.join("", KmpLabJobs.PACKED));
    if (jobs.length == 0) {
      runJobs(System.in, out);
    } else {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (PrintStream lines = new PrintStream(new java.util.zip.GZIPOutputStream(packed), false, "UTF-8")) {
        runJobs(new java.util.zip.GZIPInputStream(new ByteArrayInputStream(jobs)), lines);
      }
      out.println("@begin " + KmpLabJobs.MARK + "\n" + Base64.getMimeEncoder().encodeToString(packed.toByteArray()) + "\n@end");
    }
    System.exit(0);
  }
}

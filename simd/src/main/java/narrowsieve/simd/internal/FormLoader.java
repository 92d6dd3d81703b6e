package narrowsieve.simd.internal;

/** Puts a form in a batch. Implementations differ in what the lanes stand for. */
public interface FormLoader {
    void load(int to, Forms forms, int form);
}

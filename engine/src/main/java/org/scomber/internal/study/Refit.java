package org.scomber.internal.study;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * What a study keeps of one fit, in the order of a {@link Layout}. Series are most of it, and seven digits are plenty for
 * their summaries.
 *
 * @param reason why it did not converge; null if it did
 * @param bounds for each parameter, -1 at its lower bound, 1 at its upper, and otherwise 0
 */
public record Refit(
        @Nullable String reason,
        double objective,
        double aic,
        double maxGradient,
        double[] estimates,
        double[] errors,
        byte[] bounds,
        float[] trueSeries,
        float[] series,
        float[] seriesErrors) {

    public boolean converged() {
        return reason == null;
    }

    boolean isAtBound() {
        for (byte bound : bounds) {
            if (bound != 0) {
                return true;
            }
        }
        return false;
    }

    /** The size of a record without a reason. */
    static int bytes(int parameters, int seriesValues) {
        return 3 * Integer.BYTES
                + 3 * Double.BYTES
                + parameters * (2 * Double.BYTES + 1)
                + seriesValues * 3 * Float.BYTES;
    }

    /** Big-endian: three lengths, and then the components in order. A change here is a new {@link Manifest} format. */
    byte[] encode() {
        byte[] text = reason == null ? new byte[0] : reason.getBytes(StandardCharsets.UTF_8);
        ByteBuffer out = ByteBuffer.allocate(bytes(estimates.length, series.length) + text.length);
        out.putInt(text.length).putInt(estimates.length).putInt(series.length);
        out.put(text).putDouble(objective).putDouble(aic).putDouble(maxGradient);
        for (double[] values : new double[][] {estimates, errors}) {
            out.asDoubleBuffer().put(values);
            out.position(out.position() + values.length * Double.BYTES);
        }
        out.put(bounds);
        out.asFloatBuffer().put(trueSeries).put(series).put(seriesErrors);
        return out.array();
    }

    static Refit decode(byte[] record) {
        ByteBuffer in = ByteBuffer.wrap(record);
        int textLength = in.getInt();
        int parameters = in.getInt();
        int seriesValues = in.getInt();
        String reason = new String(bytes(in, textLength), StandardCharsets.UTF_8);
        return new Refit(
                reason.isEmpty() ? null : reason,
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                doubles(in, parameters),
                doubles(in, parameters),
                bytes(in, parameters),
                floats(in, seriesValues),
                floats(in, seriesValues),
                floats(in, seriesValues));
    }

    private static byte[] bytes(ByteBuffer in, int count) {
        byte[] values = new byte[count];
        in.get(values);
        return values;
    }

    private static double[] doubles(ByteBuffer in, int count) {
        double[] values = new double[count];
        in.asDoubleBuffer().get(values);
        in.position(in.position() + count * Double.BYTES);
        return values;
    }

    private static float[] floats(ByteBuffer in, int count) {
        float[] values = new float[count];
        in.asFloatBuffer().get(values);
        in.position(in.position() + count * Float.BYTES);
        return values;
    }
}

package org.scomber.cli;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;

/** A JSON-RPC error. */
final class RpcException extends RuntimeException {
    static final int PARSE_ERROR = -32700;
    static final int INVALID_REQUEST = -32600;
    static final int UNKNOWN_METHOD = -32601;
    static final int BAD_INPUT = -32602;
    static final int FAILED = -32603;
    static final int STALE_HANDLE = -32001;

    private static final long serialVersionUID = 1;

    private final int code;

    RpcException(int code, InputException cause) {
        this(code, cause.getMessage(), cause);
    }

    private RpcException(int code, @Nullable String message, Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    /** Any failure, in the words of the command line. */
    static RpcException of(Throwable failure) {
        if (failure instanceof RpcException refused) {
            return refused;
        }
        return failure instanceof InputException input
                ? new RpcException(BAD_INPUT, input)
                : new RpcException(FAILED, Failures.describe(failure), failure);
    }

    Map<String, @Nullable Object> toJson() {
        List<InputException.Fault> faults = getCause() instanceof InputException input ? input.faults() : List.of();
        return Methods.object("code", code, "message", getMessage(), "data", Map.of("faults", faults));
    }
}

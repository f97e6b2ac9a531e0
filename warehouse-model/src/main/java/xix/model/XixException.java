package xix.model;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A failure that the user can act on. The message names the place, the cause and the remedy. */
public final class XixException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;

    public XixException(ErrorCode code, String message) {
        this(code, message, null);
    }

    public XixException(ErrorCode code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    /** Wraps a failure of the file system with what was being attempted, such as "write report.pdf". */
    public static XixException of(ErrorCode code, String attempt, IOException cause) {
        String why;
        if (cause instanceof NoSuchFileException) {
            why = cause.getMessage() + " does not exist. Check the path";
        } else if (cause instanceof java.nio.file.AccessDeniedException) {
            why = "permission is denied for " + cause.getMessage() + ". Check its owner and mode";
        } else if (cause instanceof java.nio.file.FileAlreadyExistsException) {
            why = cause.getMessage() + " is in the way. Move it, or choose another path";
        } else {
            why = String.valueOf(cause.getMessage());
        }
        return new XixException(code, "Cannot " + attempt + ": " + why + ".", cause);
    }

    public ErrorCode code() {
        return code;
    }
}

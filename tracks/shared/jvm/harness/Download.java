import java.io.InputStream;
import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Saves an address in a file. It is Java so that it trusts the certificates that Maven will.
 * The address and any passwords are in the environment, where other users cannot see them.
 */
public final class Download {
    private static final int PATIENCE_MS = 30_000;

    public static void main(String[] arguments) {
        Authenticator.setDefault(new Authenticator() {
            @Override
            protected PasswordAuthentication getPasswordAuthentication() {
                String whose = getRequestorType() == RequestorType.PROXY ? "XR_PROXY_" : "XR_MIRROR_";
                String user = System.getenv(whose + "USERNAME");
                String password = System.getenv().getOrDefault(whose + "PASSWORD", "");
                return user == null ? null : new PasswordAuthentication(user, password.toCharArray());
            }
        });
        try {
            URLConnection connection = URI.create(System.getenv("XR_ADDRESS")).toURL().openConnection();
            connection.setConnectTimeout(PATIENCE_MS);
            connection.setReadTimeout(PATIENCE_MS);
            try (InputStream body = connection.getInputStream()) {
                Files.copy(body, Path.of(arguments[0]));
            }
        } catch (Exception failure) {
            System.err.println(failure);
            System.exit(1);
        }
    }
}

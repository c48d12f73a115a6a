package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ClientCertificate;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.SameSiteAttribute;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;
import org.devlog.application.testing.Pictures;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The console in a real browser, with the certificate that {@code certs issue --browser} makes. */
@Tag(Services.TAG)
class ConsoleTest extends SharedBlog {
    private static final String PASSWORD = "a long enough password";

    /** Matches the TOTP secret in an otpauth address, such as {@code secret=JBSWY3DP}. */
    private static final Pattern SECRET = Pattern.compile("secret=(\\w+)");

    /** Matches a recovery code, such as {@code abcd-efgh-2345-mnop}. */
    private static final Pattern RECOVERY_CODE = Pattern.compile("(\\w{4}-){3}\\w{4}");

    private final Deque<String> recoveryCodes = new ArrayDeque<>();
    private Chromium chromium;
    private ClientCertificate certificate;
    private String secret;

    /** A test uses up to two codes. */
    @BeforeEach
    void enrolAgainIfTooFewCodesAreLeft() {
        if (recoveryCodes.size() >= 2) {
            return;
        }
        recoveryCodes.clear();
        String output =
                blog.type(PASSWORD + "\n", false, "console", "enrol").expect(0).out();
        assertThat(output).contains("█");
        Matcher secretInOutput = SECRET.matcher(output);
        assertThat(secretInOutput.find()).isTrue();
        secret = secretInOutput.group(1);
        output.lines()
                .map(String::strip)
                .filter(RECOVERY_CODE.asMatchPredicate())
                .forEach(recoveryCodes::add);
    }

    @BeforeAll
    void issueACertificate() throws IOException {
        String output = blog.ok("certs", "issue", "phone", "--browser").out().strip();
        String passphrase = output.substring(output.lastIndexOf(' ') + 1);
        Process openssl = new ProcessBuilder(
                        "openssl",
                        "pkcs12",
                        "-info",
                        "-noout",
                        "-in",
                        blog.folder.resolve("certs/phone.p12").toString(),
                        "-passin",
                        "pass:" + passphrase)
                .redirectErrorStream(true)
                .start();
        assertThat(openssl.getInputStream())
                .asString(StandardCharsets.UTF_8)
                .contains("MAC: sha1", "TripleDES")
                .doesNotContain("AES");
        certificate = new ClientCertificate(api.base())
                .setPfxPath(blog.folder.resolve("certs/phone.p12"))
                .setPassphrase(passphrase);
        chromium = new Chromium();
    }

    @AfterEach
    void theBrowserReportedOnlyRefusedRequests() {
        assertThat(chromium.faults()).allMatch(message -> message.contains("status of 4"));
    }

    @AfterAll
    void quit() {
        chromium.close();
    }

    private Page signIn(Browser.NewContextOptions options, String code) {
        Page page = chromium.open(
                options.setIgnoreHTTPSErrors(true).setClientCertificates(List.of(certificate)), api.base());
        page.navigate("/console");
        page.fill("[name=password]", PASSWORD);
        page.fill("[name=code]", code);
        page.click("button:text('Sign in')");
        page.waitForSelector("h1:text('Posts'), .problem");
        return page;
    }

    @Test
    void thePreviewShowsThePostsCoverLanguageAndDirection() throws IOException {
        blog.file("rtl/cover.png", Pictures.png(30, 10));
        blog.ok("publish", blog.file("rtl/shalom.md", "---\ntitle: Shalom\nlang: he\ncover: cover.png\n---\nWords"));
        Page page = signIn(Chromium.desktop(), recoveryCodes.pop());
        page.click("a:text('Shalom')");
        page.waitForSelector("#Preview[dir=rtl][lang=he] .cover img");
        page.waitForFunction("() => document.querySelector('#Preview .cover img').naturalWidth === 30");
    }

    private static void submit(Page page, String action) {
        page.waitForResponse("**/console/save", () -> page.click("[name=action][value=" + action + "]"));
        page.waitForFunction("() => document.readyState === 'complete' && document.querySelector('.saved, .problem')");
    }

    @Test
    void writesPreviewsPublishesAndReverts() throws Exception {
        String code = new TimeBasedOneTimePasswordGenerator()
                .generateOneTimePasswordString(new SecretKeySpec(Base32.decode(secret), "HmacSHA1"), Instant.now());
        Page page = signIn(Chromium.desktop(), code);
        assertThat(signIn(Chromium.desktop(), code).textContent(".problem")).contains("only once");
        page.click("a:text('New')");
        page.fill("[name=title]", "From the console");
        page.fill("[name=content]", "\n**Bold** </textarea> [gone](gone.md)\n\n");
        page.waitForSelector("#Preview strong");
        String first = page.inputValue("[name=content]");
        page.fill("[name=content]", "$a^2$\n\n```mermaid\nflowchart LR\na --> b\n```\n\n```js {1}\nlet a\n```");
        Stream.of(".katex", ".diagram svg", "mark.line .hljs-keyword")
                .forEach(part -> page.waitForSelector("#Preview " + part));
        page.fill("[name=content]", first);
        page.evaluate("""
                bytes => {
                  const clipboardData = new DataTransfer();
                  clipboardData.items.add(new File([Uint8Array.from(atob(bytes), c => c.charCodeAt(0))], "shot.png"));
                  document.querySelector("[name=content]").dispatchEvent(new ClipboardEvent("paste", {clipboardData}));
                }""", Base64.getEncoder().encodeToString(Pictures.png(40, 30)));
        page.waitForFunction("() => document.querySelector('#Preview img')?.naturalWidth === 40");
        String typed = page.inputValue("[name=content]");
        page.keyboard().press("ControlOrMeta+z");
        assertThat(page.inputValue("[name=content]")).doesNotContain("/images/");
        page.keyboard().press("ControlOrMeta+Shift+z");
        assertThat(page.inputValue("[name=content]")).isEqualTo(typed);
        submit(page, "publish");
        page.waitForSelector(".badge:text('published')");
        assertThat(page.inputValue("[name=content]"))
                .isEqualTo(typed)
                .isEqualTo(api.get("/api/posts/from-the-console").at("/data/content"));
        site.get(site.get("/blog/from-the-console")
                        .html()
                        .selectFirst(".prose img")
                        .attr("src"))
                .expect(200);

        page.fill("[name=date]", "2999-01-01T09:00");
        submit(page, "schedule");
        page.waitForSelector(".badge:text('scheduled')");
        submit(page, "unpublish");
        page.waitForSelector(".badge:text('draft')");
        page.navigate(page.getAttribute("a:text('History')", "href"));
        assertThat(page.textContent(".added")).isEqualTo("+draft: true");
        page.click("[aria-label='Revert to revision 1']");
        page.waitForSelector("text=reverted to 1 by phone");
        site.get("/blog/from-the-console").expect(200);
        page.click("a:text('Links')");
        assertThat(page.textContent("main li")).contains("gone.md");
    }

    @Test
    void theKeyboardFormatsAndSavesAndThePreviewFollowsTheCursor() {
        String id = blog.post("# Typed\n\n" + "A paragraph.\n\n".repeat(150) + "The last word")
                .at("/data/id");
        Page page = signIn(Chromium.desktop(), recoveryCodes.pop());
        page.navigate("/console/posts/" + id);
        page.waitForSelector("#Preview p");
        page.focus("[name=content]");
        Stream.of(
                        "ControlOrMeta+End",
                        "ControlOrMeta+Shift+ArrowLeft",
                        "ControlOrMeta+i",
                        "ControlOrMeta+i",
                        "ControlOrMeta+b")
                .forEach(page.keyboard()::press);
        page.waitForFunction("""
                () => document.querySelector('#Preview strong')?.getBoundingClientRect().bottom
                        < document.getElementById('Preview').getBoundingClientRect().bottom""");
        page.keyboard().press("ControlOrMeta+s");
        page.waitForSelector(".saved");
        assertThat(api.get("/api/posts/" + id).at("/data/content")).endsWith("The last **word**");
        page.waitForFunction("() => document.activeElement.name === 'content' && getSelection().toString() === 'word'");

        page.waitForFunction("() => document.getElementById('Preview').scrollTop > 0");
        page.hover("[name=content]");
        page.mouse().wheel(0, -100_000);
        page.waitForFunction("() => document.getElementById('Preview').scrollTop === 0");
    }

    @Test
    void removesAnImageAndDeletesAPostWithoutScript() throws IOException {
        blog.file("gone/a.png", Pictures.png(31, 10));
        blog.ok("publish", blog.file("gone/doomed.md", "# Doomed\n\nBefore\n\n![A picture](a.png)\n"));
        String image = site.get("/blog/doomed").html().selectFirst(".prose img").attr("src");
        Page page = signIn(Chromium.desktop().setJavaScriptEnabled(false), recoveryCodes.pop());
        page.click("a:text('Doomed')");
        page.click("summary:text('Images and files')");
        page.waitForResponse("**/remove-image", () -> page.click("[aria-label='Remove a.png']"));
        site.get(image).expect(404);
        assertThat(api.get("/api/posts/doomed").at("/data/content"))
                .contains("Before")
                .doesNotContain("a.png");

        page.navigate(page.url());
        page.click("summary:text('Delete this post')");
        page.click("button:text('Delete')");
        page.waitForURL("**/history");
        site.get("/blog/doomed").expect(404);
    }

    @Test
    void chartsShowHtmlFromAReadersSearchAsText() {
        site.get("/posts?search=%3Cb%3Ezzz%3C/b%3E", "User-Agent", StatsTest.BROWSER);
        site.get("/", "User-Agent", StatsTest.BROWSER);
        Page page = signIn(Chromium.desktop().setJavaScriptEnabled(false), recoveryCodes.pop());
        page.click("a:text('Readers')");
        page.click("a:text('7 days')");
        page.waitForURL("**days=7");
        assertThat(page.locator(".ranking bdi").allTextContents()).contains("<b>zzz</b>");
        assertThat(page.locator(".chart").first().locator("rect").all())
                .hasSize(7)
                .last()
                .matches(today -> today.boundingBox().height > 50);
    }

    @Test
    void neitherAConflictNorAnExpiredSignInLosesText() {
        String id = blog.post("# Contested\n\nOriginal.").at("/data/id");
        Page page = signIn(Chromium.desktop(), recoveryCodes.pop());
        page.navigate("/console/posts/" + id);
        page.fill("[name=content]", "Mine.");
        page.reload();
        page.click("text=Bring it back");
        api.json("PATCH", "/api/posts/" + id, "{'content':'Theirs.'}");
        submit(page, "save");
        page.waitForSelector(".problem:has-text('changed elsewhere')");
        assertThat(List.of(
                        page.inputValue("[name=content]"),
                        api.get("/api/posts/" + id).at("/data/content")))
                .containsExactly("Mine.", "Theirs.");

        page.context().clearCookies();
        submit(page, "save");
        page.fill("[name=password]", PASSWORD);
        page.fill("[name=code]", recoveryCodes.pop());
        submit(page, "save");
        page.waitForSelector(".saved");
        assertThat(api.get("/api/posts/" + id).at("/data/content")).isEqualTo("Mine.");
    }

    @Test
    void theCookieIsProtectedAndSigningOutEndsTheSession() {
        Page page = signIn(Chromium.desktop(), recoveryCodes.pop());
        List<Cookie> cookies = page.context().cookies();
        assertThat(cookies)
                .singleElement()
                .matches(cookie -> cookie.name.equals("__Host-devlog")
                        && cookie.secure
                        && cookie.httpOnly
                        && cookie.sameSite == SameSiteAttribute.STRICT
                        && cookie.expires > 0);
        String postWithoutToken =
                "path => fetch(path, {method: 'POST', body: new URLSearchParams({title: 'Forged', content: 'x'})}).then(answer => answer.status)";
        Stream.of("/console/save", "/console/sign-out", "/console/images", "/api/posts")
                .forEach(path -> assertThat(page.evaluate(postWithoutToken, path))
                        .as(path)
                        .isEqualTo(403));
        api.get("/api/posts/forged").expect(404);
        api.get("/console", "Cookie", cookies.get(0).name + "=" + cookies.get(0).value)
                .expect(303);
        page.click("text=Sign out");
        page.waitForURL("**/sign-in");
        page.context().addCookies(cookies);
        page.navigate("/console");
        assertThat(page.url()).endsWith("/sign-in");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void worksOnAPhone(ColorScheme theme) {
        String first = blog.post("---\ntitle: First " + theme + "\nseries: " + theme + "\n---\n")
                .at("/data/id");
        blog.post("---\ntitle: Second\nseries: " + theme + "\n---\n");
        Page page = signIn(Chromium.phone().setColorScheme(theme), recoveryCodes.pop());
        for (String path :
                List.of("", "/posts/" + first, "/posts/" + first + "/history", "/links", "/series", "/stats")) {
            page.navigate("/console" + path);
            Chromium.assertAccessibleAndNoWiderThanTheScreen(page);
        }
        page.navigate("/console/posts/" + first);
        assertThat(page.locator("[name=content]").boundingBox().y).isLessThan(200);
        page.navigate("/console/series");
        page.tap("[aria-label='Move First " + theme + " down']");
        page.waitForSelector("text=2. First " + theme);
        assertThat(api.get("/api/posts/" + first).at("/data/series_position")).isEqualTo("2");
    }
}

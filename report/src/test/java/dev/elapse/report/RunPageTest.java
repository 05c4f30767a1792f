package dev.elapse.report;

import static dev.elapse.report.Reported.example;
import static dev.elapse.report.Reported.line;
import static dev.elapse.report.Reported.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** Uses the pages as a reader would. {@link Browser} fails each test on any console message or request. */
class RunPageTest {
    private static final String TICKS = "#timeline .axis .tick text";

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path folder;

    private void open(Simulation simulation) throws IOException {
        browser.open(
                Files.write(folder.resolve("run.html"), Reported.of(simulation).page()));
    }

    private List<String> states() {
        return browser.texts("#states tbody td:last-child");
    }

    /** Waits for as many frames as it takes. */
    private void awaitInPage(String condition) {
        browser.driver()
                .executeAsyncScript("const done = arguments[0], look = () => " + condition
                        + " ? done() : requestAnimationFrame(look); look();");
    }

    /** Returns the colour of the timeline, at shares of its width and height. */
    private Object colourAt(double across, double down) {
        return browser.driver().executeScript("""
                        const rows = document.getElementById("rows"), copy = new OffscreenCanvas(1, 1).getContext("2d");
                        copy.drawImage(rows, -Math.round(rows.width * arguments[0]), -Math.round(rows.height * arguments[1]));
                        return d3.rgb(...copy.getImageData(0, 0, 1, 1).data).formatHex();
                        """, across, down);
    }

    @Test
    void steppingShowsEachRanksStateAndTheMessagesInFlight() throws IOException {
        open(example("late", "1000"));
        String receive = "Recv at " + line("late receive");

        assertThat(browser.texts(".figure .value")).containsExactly("9 us", "0.0%", "Latency");
        assertThat(browser.texts("#path-lines tfoot td")).contains("9 us");
        assertThat(states()).containsExactly("sending in Send at " + line("late send"), "waiting in " + receive);
        assertThat(browser.text("#flights-title")).isEqualTo("No message in flight");

        browser.find("#step").click();
        assertThat(browser.text("#moment")).isEqualTo("1 us");
        assertThat(states()).containsExactly("finished", "waiting in " + receive);
        assertThat(browser.texts("#flights tbody td"))
                .containsExactly("0 → 1", "1000 B", "7", line("late send"), "arrives in 6 us");

        browser.find("#timeline .chart").sendKeys(Keys.ARROW_RIGHT);
        assertThat(browser.text("#moment")).isEqualTo("7 us");
        assertThat(states()).containsExactly("finished", "receiving in " + receive);

        browser.find("#step-back").click();
        assertThat(browser.text("#flights-title")).isEqualTo("1 message in flight");
    }

    @Test
    void zoomsPlaysAndFollowsTheColourScheme() throws IOException {
        browser.preferScheme("light");
        open(example("late", "2000"));
        List<String> whole = browser.texts(TICKS);

        browser.find("#zoom-in").click();
        assertThat(whole).endsWith("22 us");
        assertThat(browser.texts(TICKS)).startsWith("0 s").endsWith("7 us");
        browser.find("#zoom-all").click();
        assertThat(browser.texts(TICKS)).isEqualTo(whole);
        new Actions(browser.driver())
                .scrollFromOrigin(ScrollOrigin.fromElement(browser.find("#cursor")), 0, -1000)
                .perform();
        awaitInPage("document.querySelector('" + TICKS + "').textContent !== '0 s'");
        browser.find("#zoom-all").click();

        browser.find("#play").click();
        awaitInPage("document.getElementById('moment').textContent !== '0 s'");
        browser.find("#step").click();
        // In one script, so that playing cannot reach the end between the clicks.
        String twoClicks = "return [1, 2].map(() => { arguments[0].click(); return arguments[0].textContent; })";
        assertThat(browser.driver().executeScript(twoClicks, browser.find("#play")))
                .isEqualTo(List.of("Pause", "Play"));

        assertThat(colourAt(0.6, 0.9)).isEqualTo("#3d8fcc");
        assertThat(colourAt(0.98, 0.9)).isEqualTo("#e69f00");
        browser.preferScheme("dark");
        awaitInPage("getComputedStyle(document.body).backgroundColor === 'rgb(18, 22, 28)'");
        browser.driver().executeAsyncScript("requestAnimationFrame(arguments[0])");
        assertThat(colourAt(0.6, 0.9)).isEqualTo("#2f7fba");
    }

    @Test
    void aLargeRunHasAnOverviewAndSingleCalls() throws IOException {
        open(program(130, "ring", "400"));

        assertThat(browser.text(".note")).contains("aggregated");
        assertThat(browser.text("#matrix .hint")).startsWith("Aggregated");
        assertThat(browser.texts("#rank-times .rank")).hasSize(65);
        browser.find("#zoom-in").click();
        browser.find("#step").click();
        assertThat(browser.texts("#states tbody td:first-child"))
                .startsWith("ranks 0–7")
                .endsWith("ranks 128–129");

        browser.find("#view option:last-child").click();
        browser.find("#step").click();
        assertThat(states()).hasSize(32).allMatch(state -> state.contains("Sendrecv at Programs.java:"));
        assertThat(browser.text("#timeline-note")).isEqualTo("Zoom in to see the messages.");
    }

    @Test
    void manyRanksAreShownAPageAtATime() throws IOException {
        open(program(100, "ring", "2"));

        browser.find("#shown-ranks option:last-child").click();
        assertThat(browser.texts("#timeline .row-labels text"))
                .containsExactly("rank 96", "rank 97", "rank 98", "rank 99", "others");
    }

    @Test
    void linksAreShownWhereTheyContend() throws IOException {
        open(program(8, "hot-link").set("network.model", "cut-through").set("network.topology", "mesh:8"));
        assertThat(browser.texts("#hot-links tbody td")).startsWith("router 3 > router 4");
        assertThat(browser.texts("#links .link")).hasSize(15);

        open(program(8, "hot-link"));
        assertThat(browser.find("#links").isDisplayed()).isFalse();
    }

    @Test
    void aDeadlockOpensAtItsStuckCalls() throws IOException {
        open(program(4, "deadlock", "3"));

        assertThat(browser.texts(".figure .value")).contains("Deadlock", "3 of 4 ranks");
        assertThat(browser.text(".account")).contains("Wait cycle");
        assertThat(states())
                .containsExactly(
                        "stuck in Send at " + line("head to head") + ", for rank 1 to receive (tag 3)",
                        "stuck in Send at " + line("head to head") + ", for rank 0 to receive (tag 3)",
                        "stuck in Recv at " + line("never sent") + ", for a message from rank 0 (tag 4)",
                        "finished");
        assertThat(browser.texts("#flights tbody td:last-child")).containsOnly("held until its receiver is ready");
        assertThat(browser.find("#losses").isDisplayed()).isFalse();
    }

    @Test
    void aDeadlockInALargeRunIsMarkedInItsGroup() throws IOException {
        open(program(4100, "deadlock", "0"));

        assertThat(states().getFirst()).startsWith("rank 0 stuck in Send").endsWith("1 more at that call");
    }

    @Test
    void aFailureIsMarkedAndItsMessageStaysText() throws IOException {
        open(program(3, "failure"));

        assertThat(browser.texts(".figure .value")).contains("Failed", "Rank 1");
        assertThat(states().get(1)).isEqualTo("failed in or after Barrier at " + line("before the failure"));
        assertThat(browser.text(".account")).contains("</script><!--<img src=x.png");
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void aPhaseNameStaysText() throws IOException {
        open(program(2, "markup"));

        assertThat(browser.texts("#path-phases td")).contains(Programs.MARKUP);
        assertThat(browser.texts(".sentence").getFirst()).contains(Programs.MARKUP);
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void runsWithLittleToShowStillOpen() throws IOException {
        open(example("nothing"));
        assertThat(browser.text(".sentence")).startsWith("Nothing that the program does takes any time");

        open(program(4, "ring", "1000").maxTimePs(0));
        assertThat(browser.texts(".figure .value")).contains("Stopped");
    }

    @Test
    void aRunThatRanOutOfMemoryBeforeItBeganHasOnlyItsAccount() throws IOException {
        Result result = Reported.of(program(2, "ring", "9").maxTimePs(0)).result();
        Result rankless = (Result) Proxy.newProxyInstance(
                Result.class.getClassLoader(),
                new Class<?>[] {Result.class},
                (_, method, args) -> method.getName().equals("ranks") ? List.of() : method.invoke(result, args));
        browser.open(Files.write(folder.resolve("run.html"), new Reported(rankless, new RunReport("lost")).page()));

        assertThat(browser.texts(".figure .value")).containsExactly("Stopped");
        assertThat(browser.find("main").isDisplayed()).isFalse();
    }

    @Test
    void theBrowserWouldTellOfAnError() throws IOException {
        browser.open(Files.writeString(folder.resolve("broken.html"), "<script>missing()</script>"));

        assertThat(browser.takeConsole()).singleElement().asString().contains("missing is not defined");
    }
}

package org.devlog.siteimport.syntax.liquid;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns one template into a program for {@link LiquidEngine}. Liquid's own logic tags stay, and everything else becomes
 * a step.
 */
final class LiquidCompiler {
    private static final Set<String> LOGIC_TAGS = Set.of(
            "if",
            "elsif",
            "else",
            "unless",
            "case",
            "when",
            "for",
            "break",
            "continue",
            "cycle",
            "tablerow",
            "assign",
            "capture",
            "increment",
            "decrement",
            "ifchanged");

    private final LiquidEngine engine;
    private final String template;
    private final Liquid.Host host;
    private final LiquidOutputs outputs;

    LiquidCompiler(LiquidEngine engine, String template, Liquid.Host host) {
        this.engine = engine;
        this.template = template;
        this.host = host;
        outputs = new LiquidOutputs(engine, template, host);
    }

    /** If {@code runLogic} is false, the program shows the logic tags as typed. */
    String compile(boolean runLogic) {
        List<TemplateTag> tags = TemplateTag.ofLiquid(template);
        int[] closings = TemplateTag.closings(tags);
        Set<Integer> blockEnds = new HashSet<>();
        StringBuilder program = new StringBuilder();
        int position = 0;
        for (int i = 0; i < tags.size(); i++) {
            TemplateTag tag = tags.get(i);
            boolean hasClosingTag = closings[i] >= 0;
            program.append(textStep(template.substring(position, tag.start())));
            if (tag.name().equals("comment") && hasClosingTag) {
                i = closings[i];
            } else if (LOGIC_TAGS.contains(tag.name())) {
                program.append(runLogic ? logicTag(tag) : textStep(template.substring(tag.start(), tag.end())));
            } else if (blockEnds.contains(i)) {
                program.append(LiquidEngine.END_OF_BLOCK);
            } else {
                program.append(stepFor(tag, hasClosingTag));
                blockEnds.add(closings[i]);
            }
            position = tags.get(i).end();
        }
        return program + textStep(template.substring(position));
    }

    private static String logicTag(TemplateTag tag) {
        if (tag.kind() == TemplateTag.Kind.CLOSING) {
            return "{% end" + tag.name() + " %}";
        }
        return "{% " + tag.name() + " " + tag.arguments() + " %}";
    }

    private String stepFor(TemplateTag tag, boolean hasClosingTag) {
        return switch (tag.kind()) {
            case LITERAL -> literalStep(tag);
            case CLOSING -> textStep(tag.typedIn(template));
            case OUTPUT -> engine.addStep((context, inner) -> outputs.render(tag, context));
            case OPENING, SINGLE -> hostStep(tag, hasClosingTag);
        };
    }

    private String literalStep(TemplateTag tag) {
        if (tag.name().equals("raw")) {
            host.escaped(tag.arguments());
        }
        return textStep(tag.arguments());
    }

    private String hostStep(TemplateTag tag, boolean hasClosingTag) {
        boolean isInlineComment = tag.name().equals("#");
        if (isInlineComment) {
            return "";
        }
        String typed = tag.typedIn(template);
        LiquidEngine.Step step =
                (context, inner) -> host.run(tag, typed, inner, new LiquidScope(engine, context, host));
        return hasClosingTag ? engine.addBlock(step) : engine.addStep(step);
    }

    private String textStep(String text) {
        return text.isEmpty() ? "" : engine.addStep((context, inner) -> text);
    }
}

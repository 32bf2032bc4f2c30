package io.github.opa4j.features.internal.live;

import io.cucumber.core.backend.DataTableTypeDefinition;
import io.cucumber.core.backend.DefaultDataTableCellTransformerDefinition;
import io.cucumber.core.backend.DefaultDataTableEntryTransformerDefinition;
import io.cucumber.core.backend.DefaultParameterTransformerDefinition;
import io.cucumber.core.backend.DocStringTypeDefinition;
import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.stepexpression.StepTypeRegistry;
import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.datatable.DataTable;
import io.cucumber.datatable.DataTableTypeRegistryTableConverter;
import io.cucumber.docstring.DocString;
import io.cucumber.docstring.DocStringTypeRegistryDocStringConverter;
import io.github.opa4j.features.internal.versions.Changed;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a step's words and table into the arguments of its method, with a team's types, as Cucumber does. */
final class Arguments {
  final ExpressionFactory expressions;
  private final StepTypeRegistry types = new StepTypeRegistry(Locale.ENGLISH);
  private final Map<String, Expression> compiled = new HashMap<>();

  Arguments(GlueNotes glue, List<ParameterType<?>> builtIn) {
    builtIn.forEach(types::defineParameterType);
    glue.types().forEach(types::defineParameterType);
    glue.of("addDataTableType", DataTableTypeDefinition.class)
        .forEach(each -> types.defineDataTableType(each.dataTableType()));
    glue.of("addDocStringType", DocStringTypeDefinition.class)
        .forEach(each -> types.defineDocStringType(each.docStringType()));
    glue.of("addDefaultParameterTransformer", DefaultParameterTransformerDefinition.class)
        .forEach(each -> types.setDefaultParameterTransformer(each.parameterByTypeTransformer()));
    glue.of("addDefaultDataTableEntryTransformer", DefaultDataTableEntryTransformerDefinition.class)
        .forEach(
            each -> types.setDefaultDataTableEntryTransformer(each.tableEntryByTypeTransformer()));
    glue.of("addDefaultDataTableCellTransformer", DefaultDataTableCellTransformerDefinition.class)
        .forEach(
            each -> types.setDefaultDataTableCellTransformer(each.tableCellByTypeTransformer()));
    expressions = new ExpressionFactory(types.parameterTypeRegistry());
  }

  Expression expressionOf(StepDefinition definition) {
    return compiled.computeIfAbsent(definition.getPattern(), expressions::createExpression);
  }

  /** Says whether the method takes more than the words of a text that it matches. */
  boolean needsBlock(StepDefinition definition, String text) {
    return Changed.match(expressionOf(definition), text).size()
        < definition.parameterInfos().size();
  }

  /** Takes the step's text in the words that the definition matches. */
  Object[] of(StepDefinition definition, String text, TypedStep step) {
    List<ParameterInfo> parameters = definition.parameterInfos();
    List<Argument<?>> words = Changed.match(
        expressionOf(definition),
        text,
        parameters.stream().map(ParameterInfo::getType).toArray(Type[]::new));
    List<List<String>> table = step.line().table();
    DocStringArgument docString = step.docString();
    int given = words.size() + (table.isEmpty() ? 0 : 1) + (docString == null ? 0 : 1);
    if (given != parameters.size()) {
      throw new NoStep(
          given < parameters.size()
              ? "This step needs a data table or a doc string below it."
              : "This step takes no " + (table.isEmpty() ? "doc string." : "data table."),
          null);
    }
    List<@Nullable Object> values = new ArrayList<>();
    words.forEach(word -> values.add(word.getValue()));
    if (!table.isEmpty()) {
      values.add(converted(table, parameters.get(values.size())));
    }
    if (docString != null) {
      values.add(DocString.create(
              docString.getContent(),
              docString.getMediaType(),
              new DocStringTypeRegistryDocStringConverter(types.docStringTypeRegistry()))
          .convert(parameters.get(values.size()).getTypeResolver().resolve()));
    }
    return values.toArray();
  }

  @SuppressWarnings("NullAway") // Cucumber's empty cell is null.
  private @Nullable Object converted(List<List<String>> table, ParameterInfo parameter) {
    List<List<String>> cells = table.stream()
        .map(row -> row.stream().map(cell -> cell.isEmpty() ? null : cell).toList())
        .toList();
    return DataTable.create(
            cells, new DataTableTypeRegistryTableConverter(types.dataTableTypeRegistry()))
        .convert(parameter.getTypeResolver().resolve(), parameter.isTransposed());
  }
}

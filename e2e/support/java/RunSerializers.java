import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.File;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Runs the jobs of jobs.json and writes results.json. */
public class RunSerializers {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static void main(String[] args) throws Exception {
        List<Map<String, String>> results = new ArrayList<>();
        for (JsonNode job : JSON.readTree(new File("jobs.json"))) {
            Object root = new ObjectBuilder(job.get("objects")).build(job.get("root"));
            results.add(run(root, job));
        }
        JSON.writeValue(new File("results.json"), results);
    }

    static Map<String, String> run(Object root, JsonNode job) throws Exception {
        Object serializer = serializer(job);
        try {
            return Map.of("text", write(serializer, root, job));
        } catch (Exception | StackOverflowError thrown) {
            String error = thrown.toString();
            return Map.of("error", error.substring(0, Math.min(error.length(), 2000)));
        }
    }

    private static Object serializer(JsonNode job) throws Exception {
        if (job.has("factory")) return Class.forName(job.get("factory").asText()).getMethod("create").invoke(null);
        JsonNode options = job.path("options");
        return job.get("serializer").asText().equals("gson") ? gson(options) : jackson(options);
    }

    private static String write(Object serializer, Object root, JsonNode job) throws Exception {
        if (serializer instanceof Gson gson) return gson.toJson(root);
        ObjectWriter writer = ((ObjectMapper) serializer).writer();
        if (job.has("view")) writer = writer.withView(Class.forName(job.get("view").asText()));
        if (!job.path("asBytes").asBoolean()) return writer.writeValueAsString(root);
        return new String(writer.writeValueAsBytes(root), StandardCharsets.UTF_8);
    }

    private static ObjectMapper jackson(JsonNode options) throws Exception {
        JsonMapper.Builder builder = JsonMapper.builder()
            .configure(MapperFeature.DEFAULT_VIEW_INCLUSION, options.path("defaultViewInclusion").asBoolean(true))
            .configure(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY, options.path("sortProperties").asBoolean())
            .configure(SerializationFeature.FAIL_ON_EMPTY_BEANS, options.path("failOnEmptyBeans").asBoolean(true));
        if (options.has("include")) {
            builder.serializationInclusion(JsonInclude.Include.valueOf(options.get("include").asText()));
        }
        if (options.has("naming")) {
            Object strategy = PropertyNamingStrategies.class.getField(options.get("naming").asText()).get(null);
            builder.propertyNamingStrategy((PropertyNamingStrategy) strategy);
        }
        return builder.build();
    }

    private static Gson gson(JsonNode options) throws Exception {
        GsonBuilder builder = new GsonBuilder();
        if (options.path("exposeOnly").asBoolean()) builder.excludeFieldsWithoutExposeAnnotation();
        if (options.path("serializeNulls").asBoolean()) builder.serializeNulls();
        if (options.path("disableHtmlEscaping").asBoolean()) builder.disableHtmlEscaping();
        if (options.has("naming")) builder.setFieldNamingPolicy(FieldNamingPolicy.valueOf(options.get("naming").asText()));
        if (options.has("excludeModifiers")) {
            int modifiers = 0;
            for (String name : options.get("excludeModifiers").asText().split(",")) {
                if (!name.isEmpty()) modifiers |= Modifier.class.getField(name.toUpperCase(Locale.ROOT)).getInt(null);
            }
            builder.excludeFieldsWithModifiers(modifiers);
        }
        return builder.create();
    }
}

using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;

/// Runs the jobs of jobs.json through Json.NET and writes results.json.
static class RunJsonNet
{
    static object[] objects;

    static void Main()
    {
        var results = JArray.Parse(File.ReadAllText("jobs.json")).Select(Run).ToList();
        File.WriteAllText("results.json", JsonConvert.SerializeObject(results));
    }

    static object Run(JToken job)
    {
        var rows = job["objects"].ToArray();
        objects = rows.Select(row => Activator.CreateInstance(Type.GetType((string)row["className"]))).ToArray();
        for (var at = 0; at < rows.Length; at++)
        {
            foreach (JProperty field in rows[at]["fields"])
            {
                var property = objects[at].GetType().GetProperty(field.Name);
                property.SetValue(objects[at], Build(field.Value, property.PropertyType), null);
            }
        }
        try
        {
            var root = Build(job["root"], typeof(List<object>));
            return new { text = JsonConvert.SerializeObject(root, Settings(job["options"])) };
        }
        catch (JsonException thrown)
        {
            return new { error = thrown.GetType() + ": " + thrown.Message };
        }
    }

    static object Build(JToken node, Type type)
    {
        if (node.Type == JTokenType.Null) return null;
        if (node is JValue) return node.ToObject(type);
        if (node is JObject && node["row"] != null) return objects[(int)node["row"]];
        var container = Activator.CreateInstance(type);
        var content = type.GetGenericArguments().Last();
        if (node is JArray) foreach (var item in node) ((IList)container).Add(Build(item, content));
        else foreach (var entry in node["entries"]) ((IDictionary)container).Add((string)entry[0], Build(entry[1], content));
        return container;
    }

    static JsonSerializerSettings Settings(JToken options)
    {
        var settings = new JsonSerializerSettings();
        var references = (string)options["references"];
        if (references == "Ignore") settings.ReferenceLoopHandling = ReferenceLoopHandling.Ignore;
        if (references == "Preserve") settings.PreserveReferencesHandling = PreserveReferencesHandling.Objects;
        if (references == "PreserveAll") settings.PreserveReferencesHandling = PreserveReferencesHandling.All;
        if ((bool)options["ignoreNulls"]) settings.NullValueHandling = NullValueHandling.Ignore;
        if ((bool)options["camelCase"]) settings.ContractResolver = new CamelCaseProperties();
        return settings;
    }

    /// What a CamelCaseNamingStrategy does in later versions: it spares explicit names and dictionary keys.
    class CamelCaseProperties : DefaultContractResolver
    {
        protected override JsonProperty CreateProperty(System.Reflection.MemberInfo member, MemberSerialization mode)
        {
            var property = base.CreateProperty(member, mode);
            if (property.PropertyName == member.Name)
            {
                property.PropertyName = new CamelCasePropertyNamesContractResolver().GetResolvedPropertyName(member.Name);
            }
            return property;
        }
    }
}

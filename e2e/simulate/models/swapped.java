package swapped;

import com.fasterxml.jackson.annotation.*;
import com.google.gson.annotations.SerializedName;

class Root {
    @JsonProperty("title") @SerializedName("title") public String name;
    @JsonProperty("name") @SerializedName("name") public Integer title;
    @JsonProperty("owner") @SerializedName("owner") public Person seller;
    @JsonIgnore public transient Person owner;
    public String type, value, content, _links, $ref;
}
class Person { public String first_name, firstName2; @JsonProperty("@class") public String kind; @JsonProperty("a\"b\\\u00e9\t") public int odd; }

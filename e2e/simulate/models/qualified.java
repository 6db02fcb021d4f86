package qualified;

import java.util.List;

@com.fasterxml.jackson.annotation.JsonPropertyOrder({"title", "id"})
@com.fasterxml.jackson.databind.annotation.JsonNaming(com.fasterxml.jackson.databind.PropertyNamingStrategies.KebabCaseStrategy.class)
class Root {
    public Long id;
    public String title, subTitleHTML;
    @com.fasterxml.jackson.annotation.JsonManagedReference(value = "a") public java.util.List<Page> pages;
}
class Page {
    @com.google.gson.annotations.SerializedName(value = "no", alternate = {"n", "nr"}) public int pageNo;
    @com.fasterxml.jackson.annotation.JsonBackReference("a") public transient Root book;
    public List<List<String>> table;
}

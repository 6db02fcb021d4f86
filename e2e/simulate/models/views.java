package views;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Views { static class Public {} static class Admin extends Public {} interface Other {} }
class Root {
    @JsonView({Views.Public.class, Views.Other.class}) public Long id;
    @JsonView(value = Views.Admin.class) public String mail;
    public String plain;
    @JsonView(Views.Public.class) @JsonUnwrapped(prefix = "at_") public Place place;
    @JsonView(Views.Public.class) public Line[] lines;
}
class Place { @JsonView(Views.Admin.class) public String street; public String city; }
@JsonView(Views.Public.class) class Line { public int no; @JsonView(Views.Other.class) public Root root; }

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { read } from '../src/testing/reading';
import { classPath, hasJvm } from './support/jvm';
import { hasMono, jsonNetAssembly } from './support/mono';

const folder = mkdtempSync(join(tmpdir(), 'unloop-failures-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a program that prints a name and a text, each followed by a form feed. */
function outputsOf(command, args) {
  const parts = execFileSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 26 }).split(
    '\f',
  );
  return new Map(parts.flatMap((name, index) => (index % 2 === 0 ? [[name, parts[index + 1]]] : [])));
}

const JAVA = String.raw`
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import java.io.*;
import java.util.*;

public class Failures {
  public static class Harbour { public long id = 1; public String name = "Kiel"; public Map<String, Ship> berths = new TreeMap<>(); }
  public static class Ship { public long id = 1; public Sailor[] crew; }
  public static class Sailor { public String name = "Ida"; public List<String> skills = List.of("knots"); public Harbour home; }
  public static class Opaque { int hidden; }
  public static class Logbook { public Object entry; }

  static void print(String name, Object text) { System.out.print(name + "\f" + text + "\f"); }

  static void print(String name, Throwable error) {
    StringWriter trace = new StringWriter();
    error.printStackTrace(new PrintWriter(trace));
    print(name, trace);
  }

  static void jackson(String name, Object value) {
    ObjectMapper mapper = new ObjectMapper();
    StringWriter body = new StringWriter();
    try (JsonGenerator generator = mapper.getFactory().createGenerator(body)) {
      mapper.writeValue(generator, value);
    } catch (IOException error) {
      print(name + " trace", error);
    }
    print(name + " body", body);
  }

  static Logbook logbook(Object entry) { Logbook logbook = new Logbook(); logbook.entry = entry; return logbook; }

  public static void main(String[] args) {
    Harbour harbour = new Harbour();
    Ship ship = new Ship();
    harbour.berths.put("north", ship);
    ship.crew = new Sailor[] { new Sailor(), new Sailor() };
    ship.crew[1].home = harbour;
    jackson("Jackson", logbook(harbour));
    jackson("opaque", logbook(new Opaque()));
    jackson("date", logbook(java.time.LocalDate.EPOCH));
    Logbook itself = logbook(null);
    itself.entry = itself;
    jackson("self", itself);
    StringWriter body = new StringWriter();
    try { new Gson().toJson(harbour, body); } catch (StackOverflowError error) { print("Gson trace", error); }
    print("Gson body", body);
  }
}`;

const CSHARP = String.raw`
using System;
using System.Collections.Generic;
using System.Linq;
using Newtonsoft.Json;

class Actor { public int ActorId; public string Name; public List<Film> Films = new List<Film>(); }
class Film { public int Id; public string Title; public Studio Studio; public List<Actor> Cast = new List<Actor>(); }
class Studio { public int Id = 1; public string Name = "Lot 5"; public List<Film> Films = new List<Film>(); }

class Failures {
  static void Write(string name, object value) {
    try { JsonConvert.SerializeObject(value); } catch (Exception error) { Console.Write(name + " trace\f" + error + "\f"); }
    var ignore = new JsonSerializerSettings { ReferenceLoopHandling = ReferenceLoopHandling.Ignore };
    Console.Write(name + " body\f" + JsonConvert.SerializeObject(value, ignore) + "\f");
  }

  static void Main() {
    var films = Enumerable.Range(1, 3).Select(id => new Film { Id = id, Title = "Film " + id }).ToList();
    var studio = new Studio { Films = films.ToList() };
    foreach (var film in films) film.Studio = studio;
    Write("one-to-many", new { Data = films });

    foreach (var film in films) film.Studio = null;
    var actors = Enumerable.Range(1, 3).Select(id => new Actor { ActorId = id, Name = "Actor " + id }).ToList();
    foreach (var actor in actors) foreach (var film in films) { actor.Films.Add(film); film.Cast.Add(actor); }
    Write("many-to-many", actors[0]);
  }
}`;

describe.runIf(hasJvm)('what Jackson and Gson leave when they fail', () => {
  let outputs;
  beforeAll(() => {
    writeFileSync(join(folder, 'Failures.java'), JAVA);
    outputs = outputsOf('java', ['-cp', classPath, 'Failures.java']);
  });

  it.each(['Jackson trace', 'Jackson body', 'Gson body'])('names the loop in the %s', (name) => {
    const { loops } = read(outputs.get(name));
    // A chain that has lost its outermost hops may start anywhere on the loop.
    expect(loops.map((loop) => loop.split('>').sort())).toEqual([['berths', 'crew', 'home', 'north']]);
    expect('berths>north>crew>home>berths>north>crew').toContain(loops[0]);
  });

  it.each([
    ['Gson trace', 'cycle', 'Gson'],
    ['self trace', 'cycle', 'Logbook.entry'],
    ['opaque trace', 'no-getters', 'Logbook.entry is of type Opaque'],
    ['date trace', 'java-time', 'Logbook.entry is of type LocalDate'],
  ])('diagnoses the %s', (name, kind, named) => {
    expect(read(outputs.get(name)).error).toMatchObject({ kind, headline: expect.stringContaining(named) });
  });
});

describe.runIf(hasMono)('what Json.NET makes of a cycle', () => {
  let outputs;
  beforeAll(() => {
    writeFileSync(join(folder, 'Failures.cs'), CSHARP);
    execFileSync('mcs', [`-r:${jsonNetAssembly}`, 'Failures.cs'], { cwd: folder });
    outputs = outputsOf('mono', ['Failures.exe']);
  });

  it.each([
    ['one-to-many trace', 'Studio>Films'],
    ['one-to-many body', 'Films>Studio'],
    ['many-to-many trace', 'Films>Cast'],
    ['many-to-many body', 'Films>Cast'],
  ])('names the loop in the %s', (name, loop) => {
    expect(read(outputs.get(name)).loops).toEqual([loop]);
  });
});

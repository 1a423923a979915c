// Turns JSON into arguments of any type, and answers into JSON.
package harness

import (
	xrjson "encoding/json"
	xrfmt "fmt"
	xrmath "math"
	xrreflect "reflect"
	xrstrconv "strconv"
	xrstrings "strings"
)

func xrParse(text string) (values []interface{}) {
	decoder := xrjson.NewDecoder(xrstrings.NewReader(text))
	decoder.UseNumber()
	decoder.Decode(&values)
	return values
}

// xrFill reports whether the target's type can hold the data. Like a literal, a slice has no spare capacity.
func xrFill(target xrreflect.Value, data interface{}, constants map[string]interface{}) bool {
	kind := target.Type()
	switch data := data.(type) {
	case bool:
		target.Set(xrreflect.ValueOf(data))
	case xrjson.Number:
		return xrFillNumber(target, string(data))
	case string:
		if constant, isConstant := constants[data]; isConstant {
			target.Set(xrreflect.ValueOf(constant).Convert(kind))
		} else if target.CanInt() || target.CanUint() {
			characters := []rune(data)
			return len(characters) == 1 && xrFillNumber(target, xrfmt.Sprint(characters[0]))
		} else {
			target.Set(xrreflect.ValueOf(data).Convert(kind))
		}
	case []interface{}:
		if kind.Kind() == xrreflect.Interface {
			kind = xrreflect.TypeOf(data)
		}
		list := xrreflect.MakeSlice(kind, len(data), len(data))
		for index, item := range data {
			if !xrFill(list.Index(index), item, constants) {
				return false
			}
		}
		target.Set(list)
	case map[string]interface{}:
		target.Set(xrreflect.MakeMap(kind))
		for name, item := range data {
			key, value := xrreflect.New(kind.Key()).Elem(), xrreflect.New(kind.Elem()).Elem()
			var keyData interface{} = name
			if key.Kind() == xrreflect.Int {
				keyData = xrjson.Number(name)
			}
			if !xrFill(key, keyData, nil) || !xrFill(value, item, constants) {
				return false
			}
			target.SetMapIndex(key, value)
		}
	}
	return true
}

func xrFillNumber(target xrreflect.Value, digits string) bool {
	var number interface{}
	var err error
	switch {
	case target.CanFloat():
		number, err = xrstrconv.ParseFloat(digits, 64)
	case target.CanInt():
		number, err = xrstrconv.ParseInt(digits, 10, target.Type().Bits())
	case target.CanUint():
		number, err = xrstrconv.ParseUint(digits, 10, target.Type().Bits())
	default:
		number, err = xrstrconv.Atoi(digits)
	}
	target.Set(xrreflect.ValueOf(number).Convert(target.Type()))
	return err == nil
}

// An untyped constant has another type than the answer that equals it.
func xrEncodeAnswer(answer interface{}, constants map[string]interface{}) string {
	bare := xrEncode(answer, nil)
	for name, constant := range constants {
		if xrEncode(constant, nil) == bare {
			return xrEncode(name, nil)
		}
	}
	return xrEncode(answer, constants)
}

func xrEncode(value interface{}, constants map[string]interface{}) string {
	text, _ := xrjson.Marshal(xrPlain(xrreflect.ValueOf(value), constants))
	return string(text)
}

// A nil slice or map is an empty one, and a struct is the list of its fields.
func xrPlain(value xrreflect.Value, constants map[string]interface{}) interface{} {
	if !value.IsValid() {
		return nil
	}
	for name, constant := range constants {
		if value.Type().PkgPath() != "" && value.CanInterface() && xrreflect.DeepEqual(value.Interface(), constant) {
			return name
		}
	}
	items := []interface{}{}
	switch value.Kind() {
	case xrreflect.Interface, xrreflect.Ptr:
		return xrPlain(value.Elem(), constants)
	case xrreflect.Bool:
		return value.Bool()
	case xrreflect.String:
		return value.String()
	case xrreflect.Slice, xrreflect.Array:
		for index := 0; index < value.Len(); index++ {
			items = append(items, xrPlain(value.Index(index), constants))
		}
		return items
	case xrreflect.Struct:
		for index := 0; index < value.NumField(); index++ {
			items = append(items, xrPlain(value.Field(index), constants))
		}
		return items
	case xrreflect.Map:
		entries := map[string]interface{}{}
		for _, key := range value.MapKeys() {
			name := xrfmt.Sprint(xrPlain(key, nil))
			if key.Kind() == xrreflect.Int32 || key.Kind() == xrreflect.Uint8 {
				name = xrfmt.Sprintf("%c", xrPlain(key, nil))
			}
			entries[name] = xrPlain(value.MapIndex(key), constants)
		}
		return entries
	}
	switch {
	case value.CanInt():
		return value.Int()
	case value.CanUint():
		return value.Uint()
	case value.CanFloat() && !xrmath.IsNaN(value.Float()) && !xrmath.IsInf(value.Float(), 0):
		return value.Float()
	}
	return xrfmt.Sprint(value)
}

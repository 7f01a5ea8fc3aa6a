format: 1
label: "6.50.5.42"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-5,-5,0,0], [0,0,-4,4,-3,-3], [0,0,-3,3,4,4], [0,0,0,0,-5,5]]
primitive: false
components: ["2.50.5.1", "4.50.5.1"]
transpose: "6.50.5.43"
cardinality: "16588800"
automorphism_group:
  order: "128"
  id: "128.1070"
  structure: null
  generators: [{rows: [1,2,6,5,-4,3], columns: [1,2,-6,5,3,-4]}, {rows: [1,2,-3,4,5,6], columns: [1,2,-4,-3,5,6]}, {rows: [2,1,3,4,5,6], columns: [1,-2,3,4,5,6]}, {rows: [-1,2,3,4,5,6], columns: [-2,-1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []

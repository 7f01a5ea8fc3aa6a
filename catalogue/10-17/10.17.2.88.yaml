format: 1
label: "10.17.2.88"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,1,0,0,1,1,2,-2,-1], [-2,0,2,-1,1,0,1,-1,2,1], [-1,0,-1,2,1,0,-1,2,1,2], [-1,1,0,2,-1,-2,1,0,1,-2], [-1,1,1,1,-2,2,-2,-1,0,0], [-1,2,-2,0,0,1,2,-1,-1,1], [-1,2,0,-1,2,-1,-2,0,-1,-1], [0,-1,-1,1,2,2,0,-1,1,-2], [0,-1,1,2,1,-1,0,-2,-2,1]]
primitive: true
components: ["10.17.2.88"]
transpose: "10.17.2.61"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [3,-7,-1,6,-9,-4,2,10,5,-8], columns: [-3,-9,1,-5,4,-10,8,-7,2,6]}, {rows: [2,4,-10,-9,-6,-7,-3,-1,8,5], columns: [-8,1,9,-6,2,-7,-3,10,-4,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
